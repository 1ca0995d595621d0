package io.extremum.engine.control.realtime.qp;

/** Products of matrices so small that packing them for the vector kernels would cost more than it saves. */
public final class Products {
    private Products() {}

    public static double dot(double[] x, int xAt, double[] y, int yAt, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += x[xAt + i] * y[yAt + i];
        }
        return sum;
    }

    /** y += Aᵀ x, where A has {@code depth} rows as long as y. */
    public static void addTransposed(double[] a, double[] x, int depth, double[] y) {
        for (int r = 0; r < depth; r++) {
            double factor = x[r];
            int at = r * y.length;
            for (int j = 0; j < y.length; j++) {
                y[j] += factor * a[at + j];
            }
        }
    }

    /** C += Aᵀ B, all stored by rows; A is depth × height and B depth × width. */
    static void add(double[] a, double[] b, int depth, int height, int width, double[] c) {
        for (int i = 0; i < height; i++) {
            addRow(a, b, depth, height, width, c, i, 0);
        }
    }

    /** The upper triangle of {@link #add}, for a square C. */
    public static void addUpper(double[] a, double[] b, int depth, int width, double[] c) {
        for (int i = 0; i < width; i++) {
            addRow(a, b, depth, width, width, c, i, i);
        }
    }

    /** Four rows of B to a pass, so that C is read and written a quarter as often. */
    private static void addRow(double[] a, double[] b, int depth, int height, int width, double[] c, int i, int from) {
        int to = i * width;
        int r = 0;
        for (; r + 4 <= depth; r += 4) {
            double a0 = a[r * height + i];
            double a1 = a[(r + 1) * height + i];
            double a2 = a[(r + 2) * height + i];
            double a3 = a[(r + 3) * height + i];
            if (a0 == 0 && a1 == 0 && a2 == 0 && a3 == 0) {
                continue;
            }
            int b0 = r * width;
            int b1 = b0 + width;
            int b2 = b1 + width;
            int b3 = b2 + width;
            for (int j = from; j < width; j++) {
                c[to + j] += (a0 * b[b0 + j] + a1 * b[b1 + j]) + (a2 * b[b2 + j] + a3 * b[b3 + j]);
            }
        }
        for (; r < depth; r++) {
            double factor = a[r * height + i];
            int at = r * width;
            if (factor != 0) {
                for (int j = from; j < width; j++) {
                    c[to + j] += factor * b[at + j];
                }
            }
        }
    }
}
