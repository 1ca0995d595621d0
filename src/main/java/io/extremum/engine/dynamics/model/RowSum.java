package io.extremum.engine.dynamics.model;

import io.extremum.engine.expression.Arithmetic;

/** Adds a weighted sum of short rows to another, up to four of them in a pass. */
final class RowSum {
    private final double[] factors;
    private final int[] offsets;
    private int count;
    private double check;

    RowSum(int capacity) {
        factors = new double[capacity];
        offsets = new int[capacity];
    }

    /** Notes the row that begins at this offset. */
    void include(double factor, int offset) {
        factors[count] = factor;
        offsets[count++] = offset;
        check += 0 * factor;
    }

    /** Adds the noted rows of {@code from} and forgets them. An infinite factor times a zero entry counts as zero. */
    void addTo(double[] to, int at, double[] from, int width) {
        if (check == 0) {
            int k = 0;
            for (; k + 4 <= count; k += 4) {
                addFour(k, to, at, from, width);
            }
            if (k + 2 <= count) {
                addTwo(k, to, at, from, width);
                k += 2;
            }
            if (k < count) {
                addOne(k, to, at, from, width);
            }
        } else {
            addMasked(to, at, from, width);
        }
        count = 0;
        check = 0;
    }

    private void addFour(int k, double[] to, int at, double[] from, int width) {
        double a = factors[k];
        double b = factors[k + 1];
        double c = factors[k + 2];
        double d = factors[k + 3];
        int atA = offsets[k];
        int atB = offsets[k + 1];
        int atC = offsets[k + 2];
        int atD = offsets[k + 3];
        for (int j = 0; j < width; j++) {
            to[at + j] += (a * from[atA + j] + b * from[atB + j]) + (c * from[atC + j] + d * from[atD + j]);
        }
    }

    private void addTwo(int k, double[] to, int at, double[] from, int width) {
        double a = factors[k];
        double b = factors[k + 1];
        int atA = offsets[k];
        int atB = offsets[k + 1];
        for (int j = 0; j < width; j++) {
            to[at + j] += a * from[atA + j] + b * from[atB + j];
        }
    }

    private void addOne(int k, double[] to, int at, double[] from, int width) {
        double a = factors[k];
        int atA = offsets[k];
        for (int j = 0; j < width; j++) {
            to[at + j] += a * from[atA + j];
        }
    }

    private void addMasked(double[] to, int at, double[] from, int width) {
        for (int k = 0; k < count; k++) {
            for (int j = 0; j < width; j++) {
                to[at + j] += Arithmetic.mask(factors[k], from[offsets[k] + j]);
            }
        }
    }
}
