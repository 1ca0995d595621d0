package io.extremum.engine.linalg.dense;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the vector API. A vector that crosses a call that is not inlined is boxed, so the tile is written out
 * in one method. Its twelve sums, three loads and one broadcast fill the sixteen registers of AVX2.
 */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int TILE_ROWS = 3 * LANES;

    /** Without a fused multiply-add in hardware, as on x86 before AVX2, the API emulates it very slowly. */
    static boolean isWorthwhile() {
        return "aarch64".equals(System.getProperty("os.arch"))
                || VectorSpecies.ofPreferred(int.class).vectorBitSize() >= 256;
    }

    @Override
    public String name() {
        return "vector, " + SPECIES.vectorBitSize() + " bits";
    }

    @Override
    public int tileRows() {
        return TILE_ROWS;
    }

    @Override
    public void subtractTile(int depth, double[] a, int aAt, double[] b, int bAt, double[] c, int at, int stride) {
        DoubleVector c00 = DoubleVector.zero(SPECIES);
        DoubleVector c10 = DoubleVector.zero(SPECIES);
        DoubleVector c20 = DoubleVector.zero(SPECIES);
        DoubleVector c01 = DoubleVector.zero(SPECIES);
        DoubleVector c11 = DoubleVector.zero(SPECIES);
        DoubleVector c21 = DoubleVector.zero(SPECIES);
        DoubleVector c02 = DoubleVector.zero(SPECIES);
        DoubleVector c12 = DoubleVector.zero(SPECIES);
        DoubleVector c22 = DoubleVector.zero(SPECIES);
        DoubleVector c03 = DoubleVector.zero(SPECIES);
        DoubleVector c13 = DoubleVector.zero(SPECIES);
        DoubleVector c23 = DoubleVector.zero(SPECIES);
        for (int p = 0; p < depth; p++) {
            DoubleVector a0 = DoubleVector.fromArray(SPECIES, a, aAt + TILE_ROWS * p);
            DoubleVector a1 = DoubleVector.fromArray(SPECIES, a, aAt + TILE_ROWS * p + LANES);
            DoubleVector a2 = DoubleVector.fromArray(SPECIES, a, aAt + TILE_ROWS * p + 2 * LANES);
            DoubleVector b0 = DoubleVector.broadcast(SPECIES, b[bAt + TILE_COLUMNS * p]);
            c00 = a0.fma(b0, c00);
            c10 = a1.fma(b0, c10);
            c20 = a2.fma(b0, c20);
            DoubleVector b1 = DoubleVector.broadcast(SPECIES, b[bAt + TILE_COLUMNS * p + 1]);
            c01 = a0.fma(b1, c01);
            c11 = a1.fma(b1, c11);
            c21 = a2.fma(b1, c21);
            DoubleVector b2 = DoubleVector.broadcast(SPECIES, b[bAt + TILE_COLUMNS * p + 2]);
            c02 = a0.fma(b2, c02);
            c12 = a1.fma(b2, c12);
            c22 = a2.fma(b2, c22);
            DoubleVector b3 = DoubleVector.broadcast(SPECIES, b[bAt + TILE_COLUMNS * p + 3]);
            c03 = a0.fma(b3, c03);
            c13 = a1.fma(b3, c13);
            c23 = a2.fma(b3, c23);
        }
        DoubleVector.fromArray(SPECIES, c, at).sub(c00).intoArray(c, at);
        DoubleVector.fromArray(SPECIES, c, at + LANES).sub(c10).intoArray(c, at + LANES);
        DoubleVector.fromArray(SPECIES, c, at + 2 * LANES).sub(c20).intoArray(c, at + 2 * LANES);
        DoubleVector.fromArray(SPECIES, c, at + stride).sub(c01).intoArray(c, at + stride);
        DoubleVector.fromArray(SPECIES, c, at + stride + LANES).sub(c11).intoArray(c, at + stride + LANES);
        DoubleVector.fromArray(SPECIES, c, at + stride + 2 * LANES).sub(c21).intoArray(c, at + stride + 2 * LANES);
        DoubleVector.fromArray(SPECIES, c, at + 2 * stride).sub(c02).intoArray(c, at + 2 * stride);
        DoubleVector.fromArray(SPECIES, c, at + 2 * stride + LANES).sub(c12).intoArray(c, at + 2 * stride + LANES);
        DoubleVector.fromArray(SPECIES, c, at + 2 * stride + 2 * LANES)
                .sub(c22)
                .intoArray(c, at + 2 * stride + 2 * LANES);
        DoubleVector.fromArray(SPECIES, c, at + 3 * stride).sub(c03).intoArray(c, at + 3 * stride);
        DoubleVector.fromArray(SPECIES, c, at + 3 * stride + LANES).sub(c13).intoArray(c, at + 3 * stride + LANES);
        DoubleVector.fromArray(SPECIES, c, at + 3 * stride + 2 * LANES)
                .sub(c23)
                .intoArray(c, at + 3 * stride + 2 * LANES);
    }

    @Override
    public double dot(int length, double[] x, int xAt, double[] y, int yAt) {
        DoubleVector sums = DoubleVector.zero(SPECIES);
        int i = 0;
        for (int whole = SPECIES.loopBound(length); i < whole; i += LANES) {
            sums = sums.add(
                    DoubleVector.fromArray(SPECIES, x, xAt + i).mul(DoubleVector.fromArray(SPECIES, y, yAt + i)));
        }
        // reduceLanes may add in any order, and so change its result when the method is compiled.
        double sum = sums.lane(0) + sums.lane(1);
        if (LANES >= 4) {
            sum += sums.lane(2) + sums.lane(3);
        }
        if (LANES >= 8) {
            sum += (sums.lane(4) + sums.lane(5)) + (sums.lane(6) + sums.lane(7));
        }
        for (; i < length; i++) {
            sum += x[xAt + i] * y[yAt + i];
        }
        return sum;
    }

    @Override
    public void addScaled(int length, double factor, double[] x, int xAt, double[] y, int yAt) {
        DoubleVector factors = DoubleVector.broadcast(SPECIES, factor);
        int i = 0;
        for (int whole = SPECIES.loopBound(length); i < whole; i += LANES) {
            DoubleVector.fromArray(SPECIES, x, xAt + i)
                    .mul(factors)
                    .add(DoubleVector.fromArray(SPECIES, y, yAt + i))
                    .intoArray(y, yAt + i);
        }
        for (; i < length; i++) {
            y[yAt + i] += factor * x[xAt + i];
        }
    }

    @Override
    public void copyScaled(int length, double factor, double[] x, int xAt, double[] y, int yAt) {
        DoubleVector factors = DoubleVector.broadcast(SPECIES, factor);
        int i = 0;
        for (int whole = SPECIES.loopBound(length); i < whole; i += LANES) {
            DoubleVector.fromArray(SPECIES, x, xAt + i).mul(factors).intoArray(y, yAt + i);
        }
        for (; i < length; i++) {
            y[yAt + i] = factor * x[xAt + i];
        }
    }
}
