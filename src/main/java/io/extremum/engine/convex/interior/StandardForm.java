package io.extremum.engine.convex.interior;

import io.extremum.engine.convex.model.Point;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;

/**
 * The scaled program as the method sees it: minimize ½xᵀQx + cᵀx subject to Ax = b and a list of finite bounds. Each
 * inequality row has a variable of its own for its activity; fixed variables are moved into b and c.
 */
final class StandardForm {
    final int n;
    final int m;
    final SparseMatrix a;
    final SparseMatrix q;
    final double[] b;
    final double[] c;
    /** Bound k says {@code sign[k] · (x[variable[k]] − limit[k]) ≥ 0}. A variable's two bounds are adjacent. */
    final int[] variable;

    final double[] sign;
    final double[] limit;

    private final QuadraticProgram program;
    private final Scaling scaling;
    /** For each of the program's variables, its column here, or -1 if it is fixed. */
    private final int[] columnOf;

    private final double offset;

    StandardForm(QuadraticProgram program, Scaling scaling) {
        this.program = program;
        this.scaling = scaling;
        m = program.rowCount();
        columnOf = new int[program.variableCount()];
        double[] fixed = new double[columnOf.length];
        int count = 0;
        for (int j = 0; j < columnOf.length; j++) {
            columnOf[j] = program.lower()[j] == program.upper()[j] ? -1 : count++;
            fixed[j] = columnOf[j] < 0 ? program.lower()[j] : 0;
        }
        int[] inequalities = inequalityRows(program);
        n = count + inequalities.length;
        a = constraintMatrix(inequalities);
        q = curvature();
        b = sides(fixed);
        c = costs(fixed);
        offset = program.objective(fixed);
        BoundList bounds = bounds(inequalities);
        variable = Arrays.copyOf(bounds.variable, bounds.size);
        sign = Arrays.copyOf(bounds.sign, bounds.size);
        limit = Arrays.copyOf(bounds.limit, bounds.size);
    }

    int boundCount() {
        return variable.length;
    }

    /** Whether bound k's variable has a second bound. */
    boolean isBoxed(int k) {
        return (k > 0 && variable[k - 1] == variable[k]) || (k + 1 < variable.length && variable[k + 1] == variable[k]);
    }

    boolean isLinear() {
        return q.entryCount() == 0;
    }

    double userObjective(double scaled) {
        return scaled / scaling.cost() + offset;
    }

    /** How large an objective of 1, in the user's units, is here. */
    double objectiveUnit() {
        return scaling.cost();
    }

    /** A scaled step in the program's own variables. */
    double[] direction(double[] step) {
        double[] direction = new double[columnOf.length];
        for (int j = 0; j < columnOf.length; j++) {
            direction[j] = columnOf[j] < 0 ? 0 : step[columnOf[j]] * scaling.columns()[j];
        }
        return direction;
    }

    double[] rowDuals(double[] y) {
        double[] duals = new double[m];
        for (int i = 0; i < m; i++) {
            duals[i] = y[i] * scaling.rows()[i] / scaling.cost();
        }
        return duals;
    }

    Point point(double[] x, double[] y) {
        double[] values = direction(x);
        for (int j = 0; j < columnOf.length; j++) {
            if (columnOf[j] < 0) {
                values[j] = program.lower()[j];
            }
        }
        double[] duals = rowDuals(y);
        double[] reduced = program.c().clone();
        program.q().addTransposedProduct(1, values, reduced);
        program.a().addTransposedProduct(-1, duals, reduced);
        return new Point(values, duals, reduced);
    }

    private static int[] inequalityRows(QuadraticProgram program) {
        int[] rows = new int[program.rowCount()];
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            if (program.rowLower()[i] != program.rowUpper()[i]) {
                rows[count++] = i;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    private SparseMatrix constraintMatrix(int[] inequalities) {
        SparseMatrix given = program.a();
        int[] start = new int[n + 1];
        int[] index = new int[given.entryCount() + inequalities.length];
        double[] value = new double[index.length];
        int size = 0;
        for (int j = 0; j < columnOf.length; j++) {
            if (columnOf[j] >= 0) {
                for (int p = given.start()[j]; p < given.start()[j + 1]; p++) {
                    index[size] = given.index()[p];
                    value[size++] = given.value()[p] * scaling.rows()[given.index()[p]] * scaling.columns()[j];
                }
                start[columnOf[j] + 1] = size;
            }
        }
        for (int k = 0; k < inequalities.length; k++) {
            index[size] = inequalities[k];
            value[size++] = -1;
            start[n - inequalities.length + k + 1] = size;
        }
        return new SparseMatrix(m, n, start, index, value);
    }

    private SparseMatrix curvature() {
        SparseMatrix given = program.q();
        double[] scale = scaling.columns();
        int[] start = new int[n + 1];
        int[] index = new int[given.entryCount()];
        double[] value = new double[index.length];
        int size = 0;
        int column = 0;
        for (int j = 0; j < columnOf.length; j++) {
            if (columnOf[j] >= 0) {
                for (int p = given.start()[j]; p < given.start()[j + 1]; p++) {
                    int i = given.index()[p];
                    if (columnOf[i] >= 0 && given.value()[p] != 0) {
                        index[size] = columnOf[i];
                        value[size++] = given.value()[p] * scale[i] * scale[j] * scaling.cost();
                    }
                }
                start[++column] = size;
            }
        }
        Arrays.fill(start, column + 1, n + 1, size);
        return new SparseMatrix(n, n, start, index, value);
    }

    private double[] sides(double[] fixed) {
        double[] sides = new double[m];
        program.a().addProduct(-1, fixed, sides);
        for (int i = 0; i < m; i++) {
            double side = program.rowLower()[i] == program.rowUpper()[i] ? program.rowLower()[i] : 0;
            sides[i] = (sides[i] + side) * scaling.rows()[i];
        }
        return sides;
    }

    private double[] costs(double[] fixed) {
        double[] costs = new double[n];
        for (int j = 0; j < columnOf.length; j++) {
            if (columnOf[j] >= 0) {
                costs[columnOf[j]] =
                        (program.c()[j] + program.q().columnDot(j, fixed)) * scaling.columns()[j] * scaling.cost();
            }
        }
        return costs;
    }

    private BoundList bounds(int[] inequalities) {
        BoundList bounds = new BoundList(2 * n);
        for (int j = 0; j < columnOf.length; j++) {
            if (columnOf[j] >= 0) {
                bounds.add(columnOf[j], 1, program.lower()[j] / scaling.columns()[j]);
                bounds.add(columnOf[j], -1, program.upper()[j] / scaling.columns()[j]);
            }
        }
        for (int k = 0; k < inequalities.length; k++) {
            int i = inequalities[k];
            bounds.add(n - inequalities.length + k, 1, program.rowLower()[i] * scaling.rows()[i]);
            bounds.add(n - inequalities.length + k, -1, program.rowUpper()[i] * scaling.rows()[i]);
        }
        return bounds;
    }

    private static final class BoundList {
        final int[] variable;
        final double[] sign;
        final double[] limit;
        int size;

        BoundList(int capacity) {
            variable = new int[capacity];
            sign = new double[capacity];
            limit = new double[capacity];
        }

        void add(int column, double direction, double value) {
            if (Double.isFinite(value)) {
                variable[size] = column;
                sign[size] = direction;
                limit[size++] = value;
            }
        }
    }
}
