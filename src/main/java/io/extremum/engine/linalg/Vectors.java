package io.extremum.engine.linalg;

import java.util.Arrays;

/** Arithmetic on whole arrays. Norms pass a NaN on. */
public final class Vectors {
    private Vectors() {}

    public static double[] filled(int length, double value) {
        double[] result = new double[length];
        Arrays.fill(result, value);
        return result;
    }

    public static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    public static double maxNorm(double[] x) {
        // Without its sign, a double's bits order like its size, with NaN on top; integer maxima are much faster.
        long largest = 0;
        for (double entry : x) {
            largest = Math.max(largest, Double.doubleToRawLongBits(entry) & Long.MAX_VALUE);
        }
        return Double.longBitsToDouble(largest);
    }

    public static double sumNorm(double[] x) {
        double sum = 0;
        for (double entry : x) {
            sum += Math.abs(entry);
        }
        return sum;
    }

    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    public static boolean isFinite(double[] x) {
        return Double.isFinite(maxNorm(x));
    }

    /** y += factor · x. */
    public static void addScaled(double factor, double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) {
            y[i] += factor * x[i];
        }
    }

    public static void scale(double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= factor;
        }
    }

    public static double[] scaled(double factor, double[] x) {
        double[] result = x.clone();
        scale(factor, result);
        return result;
    }

    public static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, from.length);
    }

    public static double clamp(double value, double lower, double upper) {
        return value < lower ? lower : value > upper ? upper : value;
    }
}
