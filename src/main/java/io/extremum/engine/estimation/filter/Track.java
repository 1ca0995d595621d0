package io.extremum.engine.estimation.filter;

import java.util.Arrays;

/** A vector and a matrix for each row, in two flat arrays. */
public final class Track {
    final double[] vectors;
    final double[] matrices;
    private final int length;
    private final int width;

    /** Vectors of this length, and matrices with as many rows and this many columns, which may be none. */
    Track(int rows, int length, int width) {
        this.length = length;
        this.width = width;
        vectors = new double[Math.multiplyExact(rows, length)];
        matrices = new double[Math.multiplyExact(vectors.length, width)];
    }

    public double[] vector(int row) {
        return Arrays.copyOfRange(vectors, row * length, (row + 1) * length);
    }

    public double[][] matrix(int row) {
        double[][] rows = new double[length][];
        Arrays.setAll(
                rows, i -> Arrays.copyOfRange(matrices, (row * length + i) * width, (row * length + i + 1) * width));
        return rows;
    }

    /** The mean, and the covariance; with a width of 1, its diagonal. */
    void write(int row, Belief belief) {
        System.arraycopy(belief.mean, 0, vectors, row * length, length);
        int at = row * length * width;
        for (int i = 0; i < length; i++) {
            if (width == 1) {
                matrices[at + i] = belief.covariance(i, i);
            }
            for (int j = 0; j <= i && width > 1; j++) {
                matrices[at + i * width + j] = belief.covariance(i, j);
                matrices[at + j * width + i] = matrices[at + i * width + j];
            }
        }
    }
}
