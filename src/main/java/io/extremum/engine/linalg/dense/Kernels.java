package io.extremum.engine.linalg.dense;

/** The innermost loops, in the two forms that a JVM may be able to run. */
interface Kernels {
    int TILE_COLUMNS = 4;

    /** The vector form if the JVM has the module and the processor has wide registers, else the scalar one. */
    static Kernels best() {
        try {
            // A module that main loads itself is not in the boot layer, so ask for a class.
            Class.forName("jdk.incubator.vector.DoubleVector");
        } catch (ClassNotFoundException absent) {
            return new ScalarKernels();
        }
        return VectorKernels.isWorthwhile() ? new VectorKernels() : new ScalarKernels();
    }

    String name();

    int tileRows();

    /**
     * Subtracts from the tile of c at {@code at}, whose columns lie {@code stride} apart, the product of two packed
     * strips: {@code depth} groups of {@link #tileRows()} entries of a, and of {@link #TILE_COLUMNS} entries of b.
     */
    void subtractTile(int depth, double[] a, int aAt, double[] b, int bAt, double[] c, int at, int stride);

    double dot(int length, double[] x, int xAt, double[] y, int yAt);

    void addScaled(int length, double factor, double[] x, int xAt, double[] y, int yAt);

    /** y = factor · x. The two may be the same stretch. */
    void copyScaled(int length, double factor, double[] x, int xAt, double[] y, int yAt);
}
