package io.extremum.engine.linalg.dense;

import static io.extremum.engine.linalg.dense.Kernels.TILE_COLUMNS;

import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Parallel;
import java.util.Arrays;

/**
 * Matrix products over packed, cache-sized blocks (Goto and van de Geijn, "Anatomy of High-Performance Matrix
 * Multiplication"). An instance keeps its packing space and serves one caller at a time. Threads share out whole
 * tiles, so the result does not depend on their number. An interrupted product is left unfinished.
 */
public final class BlockProduct {
    private static final Kernels KERNELS = DenseKernels.ACTIVE;
    private static final int TILE_ROWS = KERNELS.tileRows();
    private static final int BLOCK_ROWS = 96;
    private static final int BLOCK_DEPTH = 192;
    private static final int BLOCK_COLUMNS = 480;
    /** Multiply-adds in a block from which waking a second thread pays. */
    private static final long PARALLEL_WORK = 3_000_000;

    private final double[][] packedLeft;
    private final double[][] edgeTiles;
    private double[] packedRight = new double[0];

    public BlockProduct(boolean parallel) {
        int workers = parallel ? Parallel.workers() : 1;
        packedLeft = new double[workers][0];
        edgeTiles = new double[workers][TILE_ROWS * TILE_COLUMNS];
    }

    /** C += factor · A Bᵀ, where A is rows × depth, B is columns × depth, and C has a row step of 1. */
    public void add(int rows, int columns, int depth, double factor, Block a, Block b, Block c, Budget budget) {
        for (int j = 0; j < columns; j += BLOCK_COLUMNS) {
            for (int p = 0; p < depth; p += BLOCK_DEPTH) {
                Pass pass = new Pass(
                        0, rows, j, Math.min(columns, j + BLOCK_COLUMNS), p, Math.min(depth - p, BLOCK_DEPTH), false);
                clearRight(pass);
                for (int k = 0; k < pass.depth; k++) {
                    addToRight(pass, k, -factor, b, p + k);
                }
                run(pass, a, c, budget);
            }
        }
    }

    /**
     * Subtracts L D Lᵀ from the lower part of columns {@code from} to {@code to} of a square matrix, where L is its
     * columns {@code firstPivot} to {@code endPivot} and D is tridiagonal. Entries just above the diagonal are spoilt.
     */
    void subtractPivots(Front front, int firstPivot, int endPivot, int from, int to, Budget budget) {
        Block whole = new Block(front.entries(), 0, 1, front.order());
        double[] diagonal = front.diagonal();
        double[] coupling = front.coupling();
        for (int j = from; j < to; j += BLOCK_COLUMNS) {
            for (int p = firstPivot; p < endPivot; p += BLOCK_DEPTH) {
                Pass pass = new Pass(
                        j,
                        front.order(),
                        j,
                        Math.min(to, j + BLOCK_COLUMNS),
                        p,
                        Math.min(endPivot - p, BLOCK_DEPTH),
                        true);
                clearRight(pass);
                for (int k = p; k < p + pass.depth; k++) {
                    addToRight(pass, k - p, diagonal[k], whole, k);
                    if (coupling[k] != 0) {
                        addToRight(pass, k - p, coupling[k], whole, k + 1);
                    } else if (k > 0 && coupling[k - 1] != 0) {
                        addToRight(pass, k - p, coupling[k - 1], whole, k - 1);
                    }
                }
                run(pass, whole, whole, budget);
            }
        }
    }

    /** The part of a product that one packing of the right factor serves. */
    private record Pass(
            int firstRow, int endRow, int firstColumn, int endColumn, int firstDepth, int depth, boolean lowerOnly) {}

    private void clearRight(Pass pass) {
        int size = (pass.endColumn - pass.firstColumn + TILE_COLUMNS) * pass.depth;
        if (packedRight.length < size) {
            packedRight = new double[size];
        }
        Arrays.fill(packedRight, 0, size, 0);
    }

    private void addToRight(Pass pass, int slot, double factor, Block source, int column) {
        double[] data = source.data();
        double[] packed = packedRight;
        int step = source.rowStep();
        int from = source.position(pass.firstColumn, column);
        int to = slot * TILE_COLUMNS;
        int left = pass.endColumn - pass.firstColumn;
        for (; left >= TILE_COLUMNS; left -= TILE_COLUMNS) {
            packed[to] += factor * data[from];
            packed[to + 1] += factor * data[from + step];
            packed[to + 2] += factor * data[from + 2 * step];
            packed[to + 3] += factor * data[from + 3 * step];
            from += TILE_COLUMNS * step;
            to += TILE_COLUMNS * pass.depth;
        }
        for (int j = 0; j < left; j++) {
            packed[to + j] += factor * data[from + j * step];
        }
    }

    private void run(Pass pass, Block a, Block c, Budget budget) {
        int rows = pass.endRow - pass.firstRow;
        int blocks = (rows + BLOCK_ROWS - 1) / BLOCK_ROWS;
        boolean isLarge = (long) rows * (pass.endColumn - pass.firstColumn) * pass.depth >= PARALLEL_WORK;
        if (isLarge && budget.isInterrupted()) {
            return;
        }
        if (isLarge && packedLeft.length > 1) {
            Parallel.forEach(blocks, (worker, block) -> runRows(pass, a, c, worker, blocks - 1 - block));
        } else {
            for (int block = 0; block < blocks; block++) {
                runRows(pass, a, c, 0, block);
            }
        }
    }

    private void runRows(Pass pass, Block a, Block c, int worker, int block) {
        int firstRow = pass.firstRow + block * BLOCK_ROWS;
        int endRow = Math.min(pass.endRow, firstRow + BLOCK_ROWS);
        int depth = pass.depth;
        double[] left = packLeft(pass, a, worker, firstRow, endRow);
        for (int i = firstRow; i < endRow; i += TILE_ROWS) {
            int height = Math.min(TILE_ROWS, endRow - i);
            int endColumn = pass.lowerOnly ? Math.min(pass.endColumn, i + height) : pass.endColumn;
            for (int j = pass.firstColumn; j < endColumn; j += TILE_COLUMNS) {
                int width = Math.min(TILE_COLUMNS, pass.endColumn - j);
                int leftAt = (i - firstRow) * depth;
                int rightAt = (j - pass.firstColumn) * depth;
                if (height == TILE_ROWS && width == TILE_COLUMNS) {
                    KERNELS.subtractTile(
                            depth, left, leftAt, packedRight, rightAt, c.data(), c.position(i, j), c.columnStep());
                } else {
                    double[] tile = edgeTiles[worker];
                    Arrays.fill(tile, 0);
                    KERNELS.subtractTile(depth, left, leftAt, packedRight, rightAt, tile, 0, TILE_ROWS);
                    for (int k = 0; k < width; k++) {
                        DenseKernels.addScaled(height, 1, tile, k * TILE_ROWS, c.data(), c.position(i, j + k));
                    }
                }
            }
        }
    }

    /** The rows that pad the last strip keep old values; their products are never read. */
    private double[] packLeft(Pass pass, Block a, int worker, int firstRow, int endRow) {
        int size = (endRow - firstRow + TILE_ROWS) * pass.depth;
        if (packedLeft[worker].length < size) {
            packedLeft[worker] = new double[size];
        }
        double[] packed = packedLeft[worker];
        for (int k = 0; k < pass.depth; k++) {
            for (int i = firstRow; i < endRow; i += TILE_ROWS) {
                int height = Math.min(TILE_ROWS, endRow - i);
                int from = a.position(i, pass.firstDepth + k);
                int to = (i - firstRow) * pass.depth + k * TILE_ROWS;
                if (a.rowStep() == 1) {
                    System.arraycopy(a.data(), from, packed, to, height);
                } else {
                    for (int r = 0; r < height; r++) {
                        packed[to + r] = a.data()[from + r * a.rowStep()];
                    }
                }
            }
        }
        return packed;
    }
}
