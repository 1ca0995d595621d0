package io.extremum.engine.nonlinear.subproblem;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * BFGS updates with Powell's damping, which keeps them positive definite, each on one block of a partition of the
 * variables. Where the Lagrangian is a sum over the blocks, as in multiple shooting, every step then teaches each block
 * its own curvature (Bock and Plitt, "A multiple shooting algorithm for direct solution of optimal control problems").
 */
public final class BlockBfgs implements HessianModel {
    /** The least share of its curvature along the step that a block keeps. */
    private static final double DAMPING = 0.2;

    /**
     * One of several blocks may be indefinite even at a minimum, and damping then inflates it across the steps without
     * end. It begins anew once it is this many times as steep as the gradient's change.
     */
    private static final double LARGEST_EXCESS = 30;

    private final int[][] blocks;
    private final SparseMatrix matrix;
    private final boolean[] hasLearnt;

    /** The blocks must hold each variable once. */
    public BlockBfgs(int[][] partition, Budget budget) {
        blocks = Arrays.stream(partition)
                .map(block -> Arrays.stream(block).sorted().toArray())
                .toArray(int[][]::new);
        int[] all = Arrays.stream(blocks).flatMapToInt(Arrays::stream).sorted().toArray();
        if (!Arrays.equals(all, IntStream.range(0, all.length).toArray())) {
            throw new IllegalArgumentException("the blocks must hold each variable exactly once");
        }
        long entries = Arrays.stream(blocks)
                .mapToLong(block -> (long) block.length * block.length)
                .sum();
        // The subproblem holds further copies and a factorization.
        budget.admit(80 * entries, "the BFGS matrix");
        int[] start = new int[all.length + 1];
        for (int[] block : blocks) {
            for (int j : block) {
                start[j + 1] = block.length;
            }
        }
        Arrays.parallelPrefix(start, Math::addExact);
        int[] index = new int[start[all.length]];
        for (int[] block : blocks) {
            for (int j : block) {
                System.arraycopy(block, 0, index, start[j], block.length);
            }
        }
        matrix = new SparseMatrix(all.length, all.length, start, index, new double[index.length]);
        hasLearnt = new boolean[blocks.length];
        for (int[] block : blocks) {
            setDiagonal(block, 1);
        }
    }

    public static BlockBfgs dense(int variables, Budget budget) {
        return new BlockBfgs(new int[][] {IntStream.range(0, variables).toArray()}, budget);
    }

    @Override
    public SparseMatrix at(Site site, double objectiveWeight, double[] rowDuals) {
        return matrix;
    }

    @Override
    public void learn(Site from, Site to, double objectiveWeight, double[] rowDuals) {
        double[] step = from.stepTo(to);
        double[] change = to.lagrangianGradient(objectiveWeight, rowDuals);
        Vectors.addScaled(-1, from.lagrangianGradient(objectiveWeight, rowDuals), change);
        learn(step, change);
    }

    /** Takes note of a step and the change of the gradient along it. */
    void learn(double[] step, double[] change) {
        for (int b = 0; b < blocks.length; b++) {
            update(b, pick(step, blocks[b]), pick(change, blocks[b]));
        }
    }

    @Override
    public boolean forget() {
        boolean knewSomething = false;
        for (int b = 0; b < blocks.length; b++) {
            knewSomething |= hasLearnt[b];
            hasLearnt[b] = false;
            setDiagonal(blocks[b], 1);
        }
        return knewSomething;
    }

    private void update(int b, double[] step, double[] change) {
        int[] block = blocks[b];
        double observed = Vectors.dot(step, change);
        double squaredLength = Vectors.dot(step, step);
        if (!(squaredLength > 1e-28) || !Double.isFinite(observed)) {
            return;
        }
        if (!hasLearnt[b] && observed > 0) {
            setDiagonal(block, Vectors.clamp(observed / squaredLength, 1e-4, 1e8));
        }
        double steepness = Vectors.norm(change) / Math.sqrt(squaredLength);
        if (blocks.length > 1 && observed <= 0 && largestDiagonal(block) > LARGEST_EXCESS * steepness) {
            setDiagonal(block, Vectors.clamp(steepness, 1e-8, 1e8));
        }
        hasLearnt[b] = true;
        double[] value = matrix.value();
        double[] image = new double[block.length];
        for (int j = 0; j < block.length; j++) {
            for (int i = 0, first = matrix.start()[block[j]]; i < block.length; i++) {
                image[i] += value[first + i] * step[j];
            }
        }
        double modelled = Vectors.dot(step, image);
        if (!(modelled > 1e-14 * squaredLength)) {
            return;
        }
        if (observed < DAMPING * modelled) {
            double share = (1 - DAMPING) * modelled / (modelled - observed);
            Vectors.scale(share, change);
            Vectors.addScaled(1 - share, image, change);
            observed = DAMPING * modelled;
        }
        Vectors.scale(1 / Math.sqrt(observed), change);
        Vectors.scale(1 / Math.sqrt(modelled), image);
        for (int j = 0; j < block.length; j++) {
            for (int i = 0, first = matrix.start()[block[j]]; i < block.length; i++) {
                value[first + i] += change[i] * change[j] - image[i] * image[j];
            }
        }
    }

    private double largestDiagonal(int[] block) {
        double largest = 0;
        for (int j = 0; j < block.length; j++) {
            largest = Math.max(largest, matrix.value()[matrix.start()[block[j]] + j]);
        }
        return largest;
    }

    private void setDiagonal(int[] block, double diagonal) {
        for (int j = 0; j < block.length; j++) {
            int first = matrix.start()[block[j]];
            Arrays.fill(matrix.value(), first, first + block.length, 0);
            matrix.value()[first + j] = diagonal;
        }
    }

    private static double[] pick(double[] values, int[] block) {
        double[] picked = new double[block.length];
        Arrays.setAll(picked, i -> values[block[i]]);
        return picked;
    }
}
