package io.extremum.engine.linalg.ldl;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import java.util.Arrays;
import java.util.BitSet;

/** One block of a {@link Partition} as a matrix of its own: its columns, and then those of the border that it touches. */
final class BlockPattern {
    /** In the whole matrix. */
    final int[] columns;

    /** The touched columns, by their rank in the border. */
    final int[] touched;

    final SparseMatrix triangle;

    /** For each of the block's entries, its place in the whole matrix and its place here. */
    private final int[] source;

    private final int[] target;

    /** What decides the analysis, so that blocks of one shape can share it. */
    record Shape(SparseMatrix triangle, int kept) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Shape shape
                    && kept == shape.kept
                    && Arrays.equals(triangle.start(), shape.triangle.start())
                    && Arrays.equals(triangle.index(), shape.triangle.index());
        }

        @Override
        public int hashCode() {
            return 31 * Arrays.hashCode(triangle.start()) + Arrays.hashCode(triangle.index());
        }
    }

    /** {@code rank} is each column's place within its block, or within the border. */
    BlockPattern(SparseMatrix whole, int[] columnOfEntry, int[] blockOf, int[] rank, int[] columns, int[] source) {
        this.columns = columns;
        this.source = source;
        BitSet isTouched = new BitSet();
        for (int p : source) {
            int column = blockOf[columnOfEntry[p]] == Partition.BORDER ? columnOfEntry[p] : whole.index()[p];
            if (blockOf[column] == Partition.BORDER) {
                isTouched.set(rank[column]);
            }
        }
        touched = isTouched.stream().toArray();
        Triplets entries = new Triplets(source.length + touched.length);
        for (int p : source) {
            int i = placeOf(whole.index()[p], blockOf, rank);
            int j = placeOf(columnOfEntry[p], blockOf, rank);
            entries.add(Math.min(i, j), Math.max(i, j), 0);
        }
        // Zeros from the first touched column to the others fill the corner, which makes it one front.
        for (int k = 0; k < touched.length; k++) {
            entries.add(columns.length, columns.length + k, 0);
        }
        target = new int[entries.size()];
        triangle = entries.toMatrix(columns.length + touched.length, columns.length + touched.length, target);
    }

    /** Takes the block's entries from those of the whole matrix, and returns them. */
    double[] gather(double[] values) {
        double[] own = triangle.value();
        for (int p = 0; p < source.length; p++) {
            own[target[p]] = values[source[p]];
        }
        return own;
    }

    Shape shape() {
        return new Shape(triangle, touched.length);
    }

    private int placeOf(int column, int[] blockOf, int[] rank) {
        return blockOf[column] == Partition.BORDER
                ? columns.length + Arrays.binarySearch(touched, rank[column])
                : rank[column];
    }
}
