package io.extremum.engine.linalg.dense;

/** The kernels in plain Java. */
final class ScalarKernels implements Kernels {
    private static final int TILE_ROWS = 2;

    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public int tileRows() {
        return TILE_ROWS;
    }

    @Override
    public void subtractTile(int depth, double[] a, int aAt, double[] b, int bAt, double[] c, int at, int stride) {
        double c00 = 0, c01 = 0, c02 = 0, c03 = 0, c10 = 0, c11 = 0, c12 = 0, c13 = 0;
        for (int p = 0; p < depth; p++) {
            double a0 = a[aAt + TILE_ROWS * p];
            double a1 = a[aAt + TILE_ROWS * p + 1];
            int q = bAt + TILE_COLUMNS * p;
            c00 += a0 * b[q];
            c10 += a1 * b[q];
            c01 += a0 * b[q + 1];
            c11 += a1 * b[q + 1];
            c02 += a0 * b[q + 2];
            c12 += a1 * b[q + 2];
            c03 += a0 * b[q + 3];
            c13 += a1 * b[q + 3];
        }
        c[at] -= c00;
        c[at + 1] -= c10;
        c[at + stride] -= c01;
        c[at + stride + 1] -= c11;
        c[at + 2 * stride] -= c02;
        c[at + 2 * stride + 1] -= c12;
        c[at + 3 * stride] -= c03;
        c[at + 3 * stride + 1] -= c13;
    }

    @Override
    public double dot(int length, double[] x, int xAt, double[] y, int yAt) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += x[xAt + i] * y[yAt + i];
        }
        return sum;
    }

    @Override
    public void addScaled(int length, double factor, double[] x, int xAt, double[] y, int yAt) {
        for (int i = 0; i < length; i++) {
            y[yAt + i] += factor * x[xAt + i];
        }
    }

    @Override
    public void copyScaled(int length, double factor, double[] x, int xAt, double[] y, int yAt) {
        for (int i = 0; i < length; i++) {
            y[yAt + i] = factor * x[xAt + i];
        }
    }
}
