package io.extremum.engine.control.riccati;

/** Arithmetic on stretches of arrays that are too short for vector instructions to pay. */
final class Rows {
    private Rows() {}

    /** to −= factor · from. A factor of 0, which is frequent, costs nothing. */
    static void subtract(double factor, double[] from, int fromOffset, double[] to, int toOffset, int length) {
        if (factor != 0) {
            for (int k = 0; k < length; k++) {
                to[toOffset + k] -= factor * from[fromOffset + k];
            }
        }
    }

    static double dot(double[] a, int aOffset, double[] b, int bOffset, int length) {
        double sum = 0;
        for (int k = 0; k < length; k++) {
            sum += a[aOffset + k] * b[bOffset + k];
        }
        return sum;
    }
}
