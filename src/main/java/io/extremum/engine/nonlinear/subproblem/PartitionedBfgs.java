package io.extremum.engine.nonlinear.subproblem;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.Summands;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A damped BFGS block for each summand of the Lagrangian, added up where they share variables (Griewank and Toint,
 * "Partitioned variable metric updates for large structured optimization problems"). Every step updates every block, so
 * the number of iterations hardly grows with the number of summands.
 */
final class PartitionedBfgs implements HessianModel {
    private final Summands summands;

    /** The summands' variables end to end. The blocks are over these copies. */
    private final int[] original;

    private final BlockBfgs blocks;
    private final SparseMatrix sum;
    private final int[] placeInSum;

    PartitionedBfgs(Summands summands, int variables, Budget budget) {
        this.summands = summands;
        original =
                Arrays.stream(summands.variables()).flatMapToInt(Arrays::stream).toArray();
        int[][] partition = new int[summands.variables().length][];
        for (int k = 0, first = 0; k < partition.length; first += partition[k++].length) {
            partition[k] = IntStream.range(first, first + summands.variables()[k].length)
                    .toArray();
        }
        blocks = new BlockBfgs(partition, budget);
        Triplets entries = new Triplets();
        for (int[] block : summands.variables()) {
            for (int j : block) {
                for (int i : block) {
                    entries.add(i, j, 0);
                }
            }
        }
        placeInSum = new int[entries.size()];
        sum = entries.toMatrix(variables, variables, placeInSum);
    }

    @Override
    public SparseMatrix at(Site site, double objectiveWeight, double[] rowDuals) {
        double[] values = blocks.at(site, objectiveWeight, rowDuals).value();
        Arrays.fill(sum.value(), 0);
        for (int p = 0; p < placeInSum.length; p++) {
            sum.value()[placeInSum[p]] += values[p];
        }
        return sum;
    }

    @Override
    public void learn(Site from, Site to, double objectiveWeight, double[] rowDuals) {
        double[] step = from.stepTo(to);
        double[] before = gradients(from, objectiveWeight, rowDuals);
        double[] change = gradients(to, objectiveWeight, rowDuals);
        Vectors.addScaled(-1, before, change);
        blocks.learn(Arrays.stream(original).mapToDouble(j -> step[j]).toArray(), change);
    }

    @Override
    public boolean forget() {
        return blocks.forget();
    }

    private double[] gradients(Site site, double objectiveWeight, double[] rowDuals) {
        return Arrays.stream(summands.gradients().at(site.x(), objectiveWeight, Vectors.scaled(-1, rowDuals)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
