package io.extremum.engine.estimation.fitting.condensing;

import io.extremum.engine.leastsquares.model.PassInterruptedException;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One run's linearized problem, with its nodes eliminated one after the other by orthogonal transformations. Solving the
 * matching conditions for the next node would multiply the intervals' sensitivities, which overflows on unstable
 * dynamics; here each node is taken from whichever rows determine it best, and no entry grows.
 */
public final class CondensedRun {
    private static final int SPARE_ROWS = 32;

    private final int states;
    private final int unknowns;
    private final List<Pivots> nodes = new ArrayList<>();
    private List<double[]> rows = new ArrayList<>();

    /** {@code states} is the width of a node in the blocks. The gaps enter as rows of the given weight. */
    public CondensedRun(List<Block> blocks, int states, int unknowns, double gapWeight, Budget budget) {
        this.states = states;
        this.unknowns = unknowns;
        List<double[]> carried = List.of();
        for (Block block : blocks) {
            PassInterruptedException.throwIfDue(budget);
            List<double[]> all = new ArrayList<>(carried);
            block.gaps().forEach(row -> all.add(Vectors.scaled(gapWeight, row)));
            block.residuals().forEach(row -> all.add(row.clone()));
            Elimination node = Elimination.of(all, 0, states);
            nodes.add(node.pivots());
            Elimination next = Elimination.of(node.rest(), states, states);
            carried = next.pivots().rows();
            for (double[] row : carried) {
                System.arraycopy(row, states, row, 0, states);
                Arrays.fill(row, states, 2 * states, 0);
            }
            next.rest().forEach(row -> rows.add(Arrays.copyOfRange(row, 2 * states, row.length)));
            if (rows.size() > 4 * unknowns + SPARE_ROWS) {
                compress();
            }
        }
        compress();
    }

    /** At most one for each unknown, in the columns [the run's unknowns | constant]. Not to be changed. */
    public List<double[]> rows() {
        return rows;
    }

    /** For each interval, the solution in the columns of its block, given the change of the run's unknowns. */
    public double[][] expand(double[] change) {
        double[][] solutions = new double[nodes.size()][2 * states + unknowns + 1];
        for (int k = solutions.length - 1; k >= 0; k--) {
            double[] v = solutions[k];
            if (k + 1 < solutions.length) {
                System.arraycopy(solutions[k + 1], 0, v, states, states);
            }
            System.arraycopy(change, 0, v, 2 * states, unknowns);
            v[v.length - 1] = 1;
            nodes.get(k).solve(v);
        }
        return solutions;
    }

    private void compress() {
        rows = Elimination.of(rows, 0, unknowns).pivots().rows();
    }
}
