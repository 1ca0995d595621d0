package io.extremum.engine.nonlinear.scenario;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** All of a joined program that does not depend on the point. Forks share it. */
final class Joint {
    /** A pattern of the whole, and the places in it of the parts' entries, part after part. */
    record Pattern(SparseMatrix matrix, int[] places) {}

    final double[] start;
    final double[] lower;
    final double[] upper;
    final double[] rowLower;
    final double[] rowUpper;
    final boolean[] isLinearRow;
    final int[] sharedVariables;
    final int[] sharedRows;
    final Pattern jacobian;

    private final List<Part> parts;
    private @Nullable Pattern hessian;

    Joint(List<Part> parts) {
        this.parts = parts;
        int[] variableUses = uses(parts, Part::variables);
        int[] rowUses = uses(parts, Part::rows);
        sharedVariables = repeated(variableUses);
        sharedRows = repeated(rowUses);
        start = new double[variableUses.length];
        lower = Vectors.filled(start.length, Double.NEGATIVE_INFINITY);
        upper = Vectors.filled(start.length, Double.POSITIVE_INFINITY);
        rowLower = new double[rowUses.length];
        rowUpper = new double[rowUses.length];
        isLinearRow = new boolean[rowUses.length];
        Arrays.fill(isLinearRow, true);
        Triplets entries = new Triplets();
        for (Part part : parts) {
            addBounds(part);
            SparseMatrix own = part.program().jacobianPattern();
            for (int j = 0; j < own.columns(); j++) {
                for (int p = own.start()[j]; p < own.start()[j + 1]; p++) {
                    entries.add(part.rows()[own.index()[p]], part.variables()[j], 0);
                }
            }
        }
        jacobian = patternOf(entries, rowUses.length);
    }

    /** Made when it is first asked for, which a method without second derivatives never does. */
    synchronized Pattern hessian() {
        if (hessian == null) {
            Triplets entries = new Triplets();
            for (Part part : parts) {
                SparseMatrix own = part.program().hessianPattern();
                for (int j = 0; j < own.columns(); j++) {
                    for (int p = own.start()[j]; p < own.start()[j + 1]; p++) {
                        int row = part.variables()[own.index()[p]];
                        entries.add(Math.min(row, part.variables()[j]), Math.max(row, part.variables()[j]), 0);
                    }
                }
            }
            hessian = patternOf(entries, start.length);
        }
        return hessian;
    }

    private void addBounds(Part part) {
        NonlinearProgram program = part.program();
        double[] ownStart = program.start();
        for (int j = 0; j < ownStart.length; j++) {
            int variable = part.variables()[j];
            start[variable] = ownStart[j];
            lower[variable] = Math.max(lower[variable], program.lower()[j]);
            upper[variable] = Math.min(upper[variable], program.upper()[j]);
        }
        for (int i = 0; i < part.rows().length; i++) {
            rowLower[part.rows()[i]] += program.rowLower()[i];
            rowUpper[part.rows()[i]] += program.rowUpper()[i];
            isLinearRow[part.rows()[i]] &= program.isLinearRow(i);
        }
    }

    private Pattern patternOf(Triplets entries, int rows) {
        int[] places = new int[entries.size()];
        return new Pattern(entries.toMatrix(rows, start.length, places), places);
    }

    private static int[] uses(List<Part> parts, Function<Part, int[]> placesOf) {
        int[] all = parts.stream().map(placesOf).flatMapToInt(Arrays::stream).toArray();
        int[] uses = new int[Arrays.stream(all).max().orElse(-1) + 1];
        Arrays.stream(all).forEach(place -> uses[place]++);
        if (Arrays.stream(uses).anyMatch(count -> count == 0)) {
            throw new IllegalArgumentException("each variable and each row must belong to a part");
        }
        return uses;
    }

    private static int[] repeated(int[] uses) {
        return IntStream.range(0, uses.length).filter(k -> uses[k] > 1).toArray();
    }
}
