package io.extremum.engine.convex.simplex;

import io.extremum.engine.convex.simplex.lu.BasisFactor;
import io.extremum.engine.convex.simplex.lu.IndexedVector;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;

/**
 * A basis with its factors, its basic solution and its reduced costs: what the primal and the dual method both work on.
 * Its costs and bounds are working copies, which the methods perturb and shift.
 */
final class Tableau {
    static final int NONBASIC = -1;
    static final double SINGULAR_PIVOT = 1e-11;

    /** The pivot as the row and the column give it may differ by this share before the factors are doubted. */
    private static final double PIVOT_AGREEMENT = 1e-7;

    final ScaledProgram program;
    final int rows;
    final int variables;
    final double[] cost;
    final double[] lower;
    final double[] upper;

    /** The variable at each position of the basis, and each variable's position. */
    final int[] basic;

    final int[] positionOf;
    /** The values of the nonbasic variables, by variable, and of the basic ones, by position. */
    final double[] value;

    final double[] basicValue;
    /** The way that a nonbasic variable may go: 1 from its lower bound, −1 from its upper, 0 if it is free. */
    final double[] move;
    /** Kept up to date for the priced variables only. */
    final double[] reducedCost;

    final double[] rowDual;
    /** The squared norms of the rows of B⁻¹ by position, or estimates of them. */
    final double[] rowWeight;

    final BasisFactor factor;
    final PivotRow row;
    final RatioTest ratios;
    /** B⁻¹ times the entering column, and the leaving row of B⁻¹. */
    final IndexedVector column;

    final IndexedVector rho;
    private final IndexedVector whole;
    private final double[] residual;
    private final int[] formerBasic;
    private boolean factored;

    Tableau(ScaledProgram program, Budget budget) {
        this.program = program;
        rows = program.rows;
        variables = program.columns + rows;
        cost = program.cost.clone();
        lower = program.lower.clone();
        upper = program.upper.clone();
        basic = new int[rows];
        positionOf = new int[variables];
        value = new double[variables];
        basicValue = new double[rows];
        move = new double[variables];
        reducedCost = new double[variables];
        rowDual = new double[rows];
        rowWeight = Vectors.filled(rows, 1);
        factor = new BasisFactor(program.a, budget);
        row = new PivotRow(program.a);
        ratios = new RatioTest(variables + rows + 1);
        column = new IndexedVector(rows);
        rho = new IndexedVector(rows);
        whole = new IndexedVector(rows);
        residual = new double[rows];
        formerBasic = new int[rows];
        Arrays.setAll(basic, i -> program.columns + i);
        adoptBasic();
    }

    /** To be called when {@link #basic} has been rewritten. */
    void adoptBasic() {
        Arrays.fill(positionOf, NONBASIC);
        for (int i = 0; i < rows; i++) {
            if (basic[i] != BasisFactor.VACANT) {
                positionOf[basic[i]] = i;
            }
        }
        factored = false;
    }

    boolean isBasic(int j) {
        return positionOf[j] != NONBASIC;
    }

    double valueOf(int j) {
        return isBasic(j) ? basicValue[positionOf[j]] : value[j];
    }

    /** Puts a nonbasic variable on its upper bound if that is asked and finite, else on any bound, else at 0. */
    void rest(int j, boolean preferUpper) {
        boolean hasLower = lower[j] > Double.NEGATIVE_INFINITY;
        if (upper[j] < Double.POSITIVE_INFINITY && (preferUpper || !hasLower)) {
            value[j] = upper[j];
            move[j] = -1;
        } else {
            value[j] = hasLower ? lower[j] : 0;
            move[j] = hasLower ? 1 : 0;
        }
    }

    /** Takes the program's own bounds again and puts the nonbasic variables on them. */
    void restoreBounds() {
        Vectors.copy(program.lower, lower);
        Vectors.copy(program.upper, upper);
        restAll();
    }

    void restAll() {
        for (int j = 0; j < variables; j++) {
            if (!isBasic(j)) {
                rest(j, move[j] < 0);
            }
            row.setPriced(j, !isBasic(j) && lower[j] < upper[j]);
        }
    }

    void ensureFactored() {
        if (!factored) {
            refactor(SINGULAR_PIVOT);
        }
    }

    /** Returns false if the basis proved singular, so that logicals had to replace some of its columns. */
    boolean refactor(double smallestPivot) {
        factored = false;
        System.arraycopy(basic, 0, formerBasic, 0, rows);
        int replaced = factor.factor(basic, smallestPivot);
        if (replaced > 0) {
            adoptBasic();
            for (int i = 0; i < rows; i++) {
                int dropped = formerBasic[i];
                if (dropped != basic[i]) {
                    rowWeight[i] = 1;
                    row.setPriced(basic[i], false);
                }
                if (dropped != BasisFactor.VACANT && !isBasic(dropped)) {
                    rest(dropped, upper[dropped] - basicValue[i] < basicValue[i] - lower[dropped]);
                    row.setPriced(dropped, lower[dropped] < upper[dropped]);
                }
            }
        }
        factored = true;
        return replaced == 0;
    }

    boolean isStale() {
        return factor.isStale(3L * program.a.entryCount() + 10L * variables);
    }

    /** Solves for the basic values anew. */
    void computePrimal() {
        Arrays.fill(basicValue, 0);
        refinePrimal();
    }

    /** One step of iterative refinement. Returns the size of the correction. */
    double refinePrimal() {
        SparseMatrix a = program.a;
        for (int i = 0; i < rows; i++) {
            residual[i] = -valueOf(program.columns + i);
        }
        for (int j = 0; j < program.columns; j++) {
            double x = valueOf(j);
            if (x != 0) {
                for (int p = a.start()[j], end = a.start()[j + 1]; p < end; p++) {
                    residual[a.index()[p]] -= x * a.value()[p];
                }
            }
        }
        gatherResidual();
        factor.solve(whole);
        return addWholeTo(basicValue);
    }

    /** Solves for the row duals anew, and derives the reduced costs of all variables. */
    void computeDual() {
        Arrays.fill(rowDual, 0);
        for (int j : basic) {
            reducedCost[j] = cost[j];
        }
        refineDual();
    }

    /** One step of iterative refinement, straight after {@link #computeDual}. Returns the size of the correction. */
    double refineDual() {
        for (int i = 0; i < rows; i++) {
            residual[i] = reducedCost[basic[i]];
        }
        gatherResidual();
        factor.solveTransposed(whole);
        double correction = addWholeTo(rowDual);
        for (int j = 0; j < program.columns; j++) {
            reducedCost[j] = cost[j] - program.a.columnDot(j, rowDual);
        }
        for (int i = 0; i < rows; i++) {
            reducedCost[program.columns + i] = cost[program.columns + i] - rowDual[i];
        }
        return correction;
    }

    private void gatherResidual() {
        whole.clear();
        for (int i = 0; i < rows; i++) {
            if (residual[i] != 0) {
                whole.append(i, residual[i]);
            }
        }
    }

    private double addWholeTo(double[] target) {
        Vectors.addScaled(1, whole.value, target);
        return Vectors.maxNorm(whole.value);
    }

    /** The objective of the basic solution, in scaled units, under the given costs. */
    double objective(double[] costs) {
        double sum = 0;
        for (int j = 0; j < variables; j++) {
            sum += costs[j] * valueOf(j);
        }
        return sum;
    }

    /** By how much the basic variable at a position lies outside its bounds; negative inside them. */
    double primalViolation(int position) {
        int j = basic[position];
        double below = lower[j] - basicValue[position];
        double above = basicValue[position] - upper[j];
        return below > above ? below : above;
    }

    /** How much a priced variable would gain for each unit that it moved; negative if it would lose. */
    double dualViolation(int j) {
        return move[j] == 0 ? Math.abs(reducedCost[j]) : -move[j] * reducedCost[j];
    }

    /** target += factor · column j of [A I]. */
    void addColumn(int j, double multiple, IndexedVector target) {
        SparseMatrix a = program.a;
        if (j >= program.columns) {
            target.add(j - program.columns, multiple);
            return;
        }
        for (int p = a.start()[j], end = a.start()[j + 1]; p < end; p++) {
            target.add(a.index()[p], multiple * a.value()[p]);
        }
    }

    /** The inner product of column j of [A I] with a vector by row. */
    double columnDot(int j, double[] y) {
        return j < program.columns ? program.a.columnDot(j, y) : y[j - program.columns];
    }

    void computeColumn(int entering) {
        column.clear();
        addColumn(entering, 1, column);
        factor.solveEntering(column);
    }

    /** Whether the column and the row agree on the pivot that they share. */
    boolean isPivotSound(int position, double fromRow) {
        double fromColumn = column.value[position];
        double allowed = factor.updates() == 0 ? 1e4 * PIVOT_AGREEMENT : PIVOT_AGREEMENT;
        return Math.abs(fromColumn - fromRow) < allowed * Math.abs(fromColumn);
    }

    /** Subtracts a multiple of the pivot row from the reduced costs. */
    void stepDual(double step) {
        int[] variable = row.variable;
        double[] entry = row.value;
        for (int k = 0, count = row.count; k < count; k++) {
            reducedCost[variable[k]] -= step * entry[k];
        }
    }

    /** Swaps a variable into the basis, after {@link #column} and {@link #rho} were solved for the pair. */
    void exchange(int position, int entering, double enteringValue, boolean leavesAtUpper) {
        int leaving = basic[position];
        factor.update(position, column.value[position]);
        basic[position] = entering;
        basicValue[position] = enteringValue;
        positionOf[entering] = position;
        positionOf[leaving] = NONBASIC;
        reducedCost[entering] = 0;
        rest(leaving, leavesAtUpper);
        row.setPriced(entering, false);
        row.setPriced(leaving, lower[leaving] < upper[leaving]);
    }
}
