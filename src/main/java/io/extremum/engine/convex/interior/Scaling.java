package io.extremum.engine.convex.interior;

import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;

/**
 * Powers of two that bring the data near 1: the method works on R A C, with x = C x̃, and on the objective times
 * {@code cost}. Geometric means may narrow the spread of A, and Ruiz's equilibration then levels its largest entries.
 */
record Scaling(double[] rows, double[] columns, double cost) {
    private static final int PASSES = 3;

    static Scaling of(QuadraticProgram program, boolean geometric) {
        double[] rows = Vectors.filled(program.rowCount(), 1);
        double[] columns = Vectors.filled(program.variableCount(), 1);
        if (!geometric) {
            levelCurvature(program, columns, 1, true);
        }
        for (int pass = 0; pass < PASSES; pass++) {
            balance(program, rows, columns, geometric && pass == 0);
        }
        double size = variableSize(program, rows, columns);
        Arrays.setAll(rows, i -> powerOfTwo(rows[i] / size));
        Arrays.setAll(columns, j -> powerOfTwo(columns[j] * size));
        double cost = powerOfTwo(1 / costSize(program, columns));
        levelCurvature(program, columns, cost, false);
        return new Scaling(rows, columns, cost);
    }

    /** Gives Q a diagonal near 1: in all columns, or in those for which A has nothing to say. */
    private static void levelCurvature(QuadraticProgram program, double[] columns, double cost, boolean all) {
        int[] start = program.a().start();
        for (int j = 0; j < columns.length; j++) {
            double curvature =
                    all || start[j] == start[j + 1] ? cost * program.q().get(j, j) : 0;
            if (curvature > 0) {
                columns[j] = powerOfTwo(1 / Math.sqrt(curvature));
            }
        }
    }

    private static void balance(QuadraticProgram program, double[] rows, double[] columns, boolean geometric) {
        SparseMatrix a = program.a();
        double[] rowLargest = new double[rows.length];
        double[] rowSmallest = Vectors.filled(rows.length, Double.MAX_VALUE);
        for (int j = 0; j < columns.length; j++) {
            for (int p = a.start()[j], end = a.start()[j + 1]; p < end; p++) {
                int i = a.index()[p];
                double size = Math.abs(a.value()[p]) * columns[j];
                if (size > rowLargest[i]) {
                    rowLargest[i] = size;
                }
                if (size < rowSmallest[i] && size > 0) {
                    rowSmallest[i] = size;
                }
            }
        }
        for (int i = 0; i < rows.length; i++) {
            rows[i] = factor(rows[i], rowSmallest[i], rowLargest[i], geometric);
        }
        for (int j = 0; j < columns.length; j++) {
            double largest = 0;
            double smallest = Double.MAX_VALUE;
            for (int p = a.start()[j], end = a.start()[j + 1]; p < end; p++) {
                double size = Math.abs(a.value()[p]) * rows[a.index()[p]];
                if (size > largest) {
                    largest = size;
                }
                if (size < smallest && size > 0) {
                    smallest = size;
                }
            }
            columns[j] = factor(columns[j], smallest, largest, geometric);
        }
    }

    /** Entries a hundred million times smaller than their neighbours are mostly noise, and must not set the scale. */
    private static double factor(double present, double smallest, double largest, boolean geometric) {
        if (largest == 0) {
            return present;
        }
        return geometric
                ? 1 / (Math.sqrt(largest) * Math.sqrt(Math.max(smallest, 1e-8 * largest)))
                : Math.sqrt(present / largest);
    }

    /** The geometric mean of the scaled sides and bounds that are neither zero nor infinite. */
    private static double variableSize(QuadraticProgram program, double[] rows, double[] columns) {
        MeanSize mean = new MeanSize();
        for (int i = 0; i < rows.length; i++) {
            mean.add(rows[i] * Math.min(Math.abs(program.rowLower()[i]), Math.abs(program.rowUpper()[i])));
        }
        for (int j = 0; j < columns.length; j++) {
            mean.add(program.lower()[j] / columns[j]);
            mean.add(program.upper()[j] / columns[j]);
        }
        return mean.value();
    }

    private static double costSize(QuadraticProgram program, double[] columns) {
        MeanSize mean = new MeanSize();
        SparseMatrix q = program.q();
        for (int j = 0; j < columns.length; j++) {
            double largest = Math.abs(program.c()[j]);
            for (int p = q.start()[j]; p < q.start()[j + 1]; p++) {
                largest = Math.max(largest, Math.abs(q.value()[p]) * columns[q.index()[p]]);
            }
            mean.add(largest * columns[j]);
        }
        return mean.value();
    }

    private static double powerOfTwo(double value) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value * Math.sqrt(2)) & 0x7FF0_0000_0000_0000L);
    }

    /** A geometric mean, to a power of two, that leaves out values far below the largest. */
    private static final class MeanSize {
        private static final int WINDOW = 30;
        private static final int RANGE = 100;
        private final int[] counts = new int[2 * RANGE + 1];

        void add(double value) {
            if (value != 0 && Double.isFinite(value)) {
                counts[RANGE + Math.max(-RANGE, Math.min(RANGE, Math.getExponent(value)))]++;
            }
        }

        double value() {
            long sum = 0;
            int count = 0;
            for (int k = 2 * RANGE, lowest = 0; k >= lowest; k--) {
                if (count == 0 && counts[k] > 0) {
                    lowest = Math.max(0, Math.min(k, RANGE) - WINDOW);
                }
                sum += (long) counts[k] * (k - RANGE);
                count += counts[k];
            }
            return count == 0 ? 1 : Math.scalb(1.0, (int) (sum / count));
        }
    }
}
