package io.extremum.engine.convex.simplex;

import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;

/**
 * A linear program as the simplex method sees it: minimize cᵀx subject to [A I] x = 0 and bounds on all of x.
 * Variables 0 to n − 1 are the structural ones; variable n + i, a logical one, is minus the activity of row i.
 *
 * <p>Rows, columns, costs and bounds are scaled by powers of two, which loses no digit, so that absolute tolerances
 * mean the same in any units.
 */
final class ScaledProgram {
    private static final int GEOMETRIC_PASSES = 3;
    /** A matrix whose entries all lie within this factor of 1 is left as it is. */
    private static final double WELL_SCALED = 5;
    /** Costs and bounds are left as they are if their typical size lies between 1 and this. */
    private static final double LARGEST_TYPICAL = 1024;

    final int rows;
    final int columns;
    final SparseMatrix a;
    final double[] cost;
    final double[] lower;
    final double[] upper;
    /** A variable's original value (for a logical, its row's activity) over its scaled one. */
    final double[] unit;
    /** The original objective over the scaled one. */
    final double objectiveUnit;

    final double offset;

    ScaledProgram(QuadraticProgram program) {
        rows = program.rowCount();
        columns = program.variableCount();
        offset = program.offset();
        a = withoutZeros(program.a());
        double[] rowScale = Vectors.filled(rows, 1);
        unit = Vectors.filled(columns + rows, 1);
        if (!isWellScaled(a)) {
            equilibrate(rowScale);
        }
        for (int i = 0; i < rows; i++) {
            unit[columns + i] = -1 / rowScale[i];
        }
        lower = new double[columns + rows];
        upper = new double[columns + rows];
        takeBounds(program);
        double boundUnit = typicalUnit(lower, upper);
        if (boundUnit != 1) {
            Vectors.scale(boundUnit, unit);
            takeBounds(program);
        }
        cost = new double[columns + rows];
        for (int j = 0; j < columns; j++) {
            cost[j] = program.c()[j] * unit[j];
        }
        objectiveUnit = typicalUnit(cost);
        Vectors.scale(1 / objectiveUnit, cost);
    }

    /** Takes bounds in original units: for a logical, those of its row's activity. */
    void setBounds(int j, double from, double to) {
        lower[j] = (unit[j] > 0 ? from : to) / unit[j];
        upper[j] = (unit[j] > 0 ? to : from) / unit[j];
    }

    private void takeBounds(QuadraticProgram program) {
        for (int j = 0; j < columns; j++) {
            setBounds(j, program.lower()[j], program.upper()[j]);
        }
        for (int i = 0; i < rows; i++) {
            setBounds(columns + i, program.rowLower()[i], program.rowUpper()[i]);
        }
    }

    private static SparseMatrix withoutZeros(SparseMatrix given) {
        int[] start = new int[given.columns() + 1];
        int[] index = new int[given.entryCount()];
        double[] value = new double[given.entryCount()];
        int kept = 0;
        for (int j = 0; j < given.columns(); j++) {
            for (int p = given.start()[j], end = given.start()[j + 1]; p < end; p++) {
                if (given.value()[p] != 0) {
                    index[kept] = given.index()[p];
                    value[kept++] = given.value()[p];
                }
            }
            start[j + 1] = kept;
        }
        return new SparseMatrix(given.rows(), given.columns(), start, index, value);
    }

    private static boolean isWellScaled(SparseMatrix a) {
        for (int p = 0; p < a.entryCount(); p++) {
            double size = Math.abs(a.value()[p]);
            if (size > WELL_SCALED || size < 1 / WELL_SCALED) {
                return false;
            }
        }
        return true;
    }

    /** Brings the geometric mean of the extreme entries of each row and column near 1. */
    private void equilibrate(double[] rowScale) {
        int[] start = a.start();
        int[] index = a.index();
        double[] value = a.value();
        double[] least = new double[rows];
        double[] most = new double[rows];
        for (int pass = 0; pass < GEOMETRIC_PASSES; pass++) {
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            Arrays.fill(most, 0);
            for (int j = 0; j < columns; j++) {
                for (int p = start[j], end = start[j + 1]; p < end; p++) {
                    double size = Math.abs(value[p]) * unit[j];
                    int i = index[p];
                    least[i] = size < least[i] ? size : least[i];
                    most[i] = size > most[i] ? size : most[i];
                }
            }
            for (int i = 0; i < rows; i++) {
                rowScale[i] = centring(least[i], most[i]);
            }
            for (int j = 0; j < columns; j++) {
                unit[j] = columnScale(j, rowScale);
            }
        }
        for (int j = 0; j < columns; j++) {
            for (int p = start[j], end = start[j + 1]; p < end; p++) {
                value[p] *= rowScale[index[p]] * unit[j];
            }
        }
    }

    private double columnScale(int j, double[] rowScale) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int p = a.start()[j], end = a.start()[j + 1]; p < end; p++) {
            double size = Math.abs(a.value()[p]) * rowScale[a.index()[p]];
            least = size < least ? size : least;
            most = size > most ? size : most;
        }
        return centring(least, most);
    }

    /** Entries far below the largest of their line are taken for noise, which must not set the scale. */
    private static double centring(double least, double most) {
        if (most == 0) {
            return 1;
        }
        int top = Math.getExponent(most);
        int bottom = Math.max(Math.getExponent(least), top - 24);
        return Math.scalb(1.0, -((top + bottom + 1) >> 1));
    }

    /** The power of two that brings the geometric mean of the finite nonzeros into the range that suits tolerances. */
    private static double typicalUnit(double[]... arrays) {
        long exponents = 0;
        int count = 0;
        for (double[] numbers : arrays) {
            for (double number : numbers) {
                if (number != 0 && Double.isFinite(number)) {
                    exponents += Math.getExponent(number);
                    count++;
                }
            }
        }
        double typical = count == 0 ? 1 : Math.scalb(1.0, (int) (exponents / count));
        return typical < 1 ? typical : Math.max(1, typical / LARGEST_TYPICAL);
    }
}
