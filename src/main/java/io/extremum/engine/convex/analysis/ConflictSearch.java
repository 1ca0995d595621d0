package io.extremum.engine.convex.analysis;

import io.extremum.engine.convex.ConvexOptions;
import io.extremum.engine.convex.ConvexSolver;
import io.extremum.engine.convex.integer.IntegerOptions;
import io.extremum.engine.convex.integer.IntegerSolver;
import io.extremum.engine.convex.model.Basis;
import io.extremum.engine.convex.model.Certificate;
import io.extremum.engine.convex.model.ConvexMethod;
import io.extremum.engine.convex.model.ConvexSolution;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds an irreducible conflict by the deletion and sensitivity filters (Chinneck and Dravnieks, "Locating minimal
 * infeasible constraint sets in linear programs"): leave out a member, and if the rest is still infeasible keep only what
 * the new proof uses. Each verdict is a checked solve, so whatever is left at any time is a proven conflict.
 */
public final class ConflictSearch {
    /** An integer trial may be much harder than the whole program, whose bounds it lacks. */
    private static final int NODES_PER_TRIAL = 20_000;

    private final QuadraticProgram program;
    private final double tolerance;
    private final Budget budget;
    private final int[] rowPlace;
    private final int[] columnPlace;
    /** The rows of the first conflict, and the variables that they hold. */
    private final SparseMatrix matrix;

    private final boolean @Nullable [] integer;
    private @Nullable Basis basis;

    private ConflictSearch(
            QuadraticProgram program, boolean @Nullable [] integer, List<Side> first, double tolerance, Budget budget) {
        this.program = program;
        this.tolerance = tolerance;
        this.budget = budget;
        rowPlace = new int[program.rowCount()];
        columnPlace = new int[program.variableCount()];
        matrix = gather(first);
        boolean[] flags = new boolean[matrix.columns()];
        for (int j = 0; integer != null && j < integer.length; j++) {
            if (columnPlace[j] >= 0) {
                flags[columnPlace[j]] = integer[j];
            }
        }
        this.integer = integer == null ? null : flags;
    }

    /** For a program that the certificate proves infeasible. */
    public static Conflict of(QuadraticProgram program, Certificate proof, double tolerance, Budget budget) {
        if (proof instanceof Certificate.CrossedBounds crossed) {
            Side lower = new Side(crossed.isRow(), crossed.index(), false);
            return new Conflict(List.of(lower, new Side(crossed.isRow(), crossed.index(), true)), true);
        }
        List<Side> first = new ArrayList<>(Side.allOf(program));
        if (proof instanceof Certificate.Infeasibility ray) {
            first.removeIf(side -> !isUsed(side, ray));
        }
        return new ConflictSearch(program, null, first, tolerance, budget).filter(first);
    }

    /** For a program that has points, but none whose flagged variables are whole. They stay so in every trial. */
    public static Conflict ofIntegers(QuadraticProgram program, boolean[] integer, double tolerance, Budget budget) {
        List<Side> all = Side.allOf(program);
        return new ConflictSearch(program, integer, all, tolerance, budget).filter(all);
    }

    private static boolean isUsed(Side side, Certificate.Infeasibility ray) {
        double weight = (side.isRow() ? ray.rows() : ray.bounds())[side.index()];
        return side.isUpper() ? weight < 0 : weight > 0;
    }

    private SparseMatrix gather(List<Side> sides) {
        Arrays.fill(rowPlace, -1);
        Arrays.fill(columnPlace, -1);
        int rows = 0;
        int columns = 0;
        for (Side side : sides) {
            int[] place = side.isRow() ? rowPlace : columnPlace;
            if (place[side.index()] < 0) {
                place[side.index()] = side.isRow() ? rows++ : columns++;
            }
        }
        SparseMatrix a = program.a();
        Triplets entries = new Triplets();
        for (int j = 0; j < a.columns(); j++) {
            for (int p = a.start()[j]; p < a.start()[j + 1]; p++) {
                if (rowPlace[a.index()[p]] >= 0) {
                    columnPlace[j] = columnPlace[j] < 0 ? columns++ : columnPlace[j];
                    entries.add(rowPlace[a.index()[p]], columnPlace[j], a.value()[p]);
                }
            }
        }
        return entries.toMatrix(rows, columns);
    }

    /** Without a proof to point the way, members are left out in blocks that halve when they hold a needed one. */
    private Conflict filter(List<Side> first) {
        List<Side> needed = new ArrayList<>();
        List<Side> untried = new ArrayList<>(first);
        boolean isIrreducible = true;
        int block = integer == null ? 1 : untried.size() / 2;
        while (!untried.isEmpty() && !budget.isInterrupted()) {
            block = Math.max(1, Math.min(block, untried.size()));
            List<Side> left = untried.subList(0, block);
            ConvexSolution trial = solve(needed, untried.subList(block, untried.size()));
            if (trial.status() == Status.INFEASIBLE) {
                left.clear();
                block *= integer == null ? 1 : 2;
                if (trial.certificate() instanceof Certificate.Infeasibility ray) {
                    untried.removeIf(side -> !isUsed(placed(side), ray));
                }
            } else if (block > 1) {
                block /= 2;
            } else {
                isIrreducible &= trial.status() == Status.OPTIMAL;
                needed.add(untried.remove(0));
            }
        }
        needed.addAll(untried);
        return new Conflict(needed, isIrreducible && untried.isEmpty());
    }

    private Side placed(Side side) {
        return new Side(side.isRow(), (side.isRow() ? rowPlace : columnPlace)[side.index()], side.isUpper());
    }

    private ConvexSolution solve(List<Side> some, List<Side> more) {
        int rows = matrix.rows();
        int columns = matrix.columns();
        QuadraticProgram trial = new QuadraticProgram(
                false,
                SparseMatrix.zero(columns, columns),
                new double[columns],
                0,
                matrix,
                Vectors.filled(rows, Double.NEGATIVE_INFINITY),
                Vectors.filled(rows, Double.POSITIVE_INFINITY),
                Vectors.filled(columns, Double.NEGATIVE_INFINITY),
                Vectors.filled(columns, Double.POSITIVE_INFINITY));
        some.forEach(side -> placed(side).set(trial, side.in(program)));
        more.forEach(side -> placed(side).set(trial, side.in(program)));
        if (integer != null) {
            IntegerOptions options = new IntegerOptions(ConvexMethod.AUTO, tolerance);
            return IntegerSolver.solve(trial, integer, options, null, budget.nested(NODES_PER_TRIAL, line -> {}))
                    .solution();
        }
        ConvexSolution solution =
                ConvexSolver.solve(trial, new ConvexOptions(ConvexMethod.AUTO, tolerance, basis), budget.silent());
        basis = solution.basis() == null ? basis : solution.basis();
        return solution;
    }
}
