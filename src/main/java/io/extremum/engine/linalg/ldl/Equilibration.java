package io.extremum.engine.linalg.ldl;

import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;

/** Scales a symmetric matrix to S A S, by powers of two, so that the largest entry of each row is near 1. */
final class Equilibration {
    private static final int MAX_PASSES = 6;

    private final SparseMatrix triangle;
    private final double[] scale;
    private final double[] largest;
    private final double[] scaled;

    Equilibration(SparseMatrix triangle) {
        this.triangle = triangle;
        scale = new double[triangle.columns()];
        largest = new double[triangle.columns()];
        scaled = new double[triangle.entryCount()];
    }

    /** The values of S A S, valid until the next call (Ruiz, "A Scaling Algorithm to Equilibrate Both Rows and Columns Norms in Matrices"). */
    double[] apply(double[] values) {
        Arrays.fill(scale, 1);
        rescale(values);
        for (int pass = 0; pass < MAX_PASSES && adjustScale(); pass++) {
            rescale(values);
        }
        return scaled;
    }

    double scaleOf(int row) {
        return scale[row];
    }

    /** Multiplies b by S. */
    void scale(double[] b) {
        for (int i = 0; i < scale.length; i++) {
            b[i] *= scale[i];
        }
    }

    private void rescale(double[] values) {
        int[] start = triangle.start();
        int[] row = triangle.index();
        Arrays.fill(largest, 0);
        for (int j = 0; j < scale.length; j++) {
            double inColumn = 0;
            for (int p = start[j], end = start[j + 1]; p < end; p++) {
                int i = row[p];
                scaled[p] = values[p] * scale[i] * scale[j];
                double size = Math.abs(scaled[p]);
                if (size > inColumn) {
                    inColumn = size;
                }
                if (size > largest[i]) {
                    largest[i] = size;
                }
            }
            if (inColumn > largest[j]) {
                largest[j] = inColumn;
            }
        }
    }

    /** Returns false, and leaves the scale alone, when every row is within a factor of 32 of balance. */
    private boolean adjustScale() {
        boolean isUnbalanced = false;
        for (double size : largest) {
            isUnbalanced |= size > 32 || (size > 0 && size < 1.0 / 32);
        }
        for (int i = 0; isUnbalanced && i < scale.length; i++) {
            if (largest[i] > 0) {
                long exponent = (long) Double.MAX_EXPONENT - Math.getExponent(largest[i]) / 2;
                scale[i] *= Double.longBitsToDouble(exponent << 52);
            }
        }
        return isUnbalanced;
    }
}
