package io.extremum.engine.leastsquares.residuals;

import io.extremum.engine.leastsquares.model.Loss;
import io.extremum.engine.leastsquares.model.PassInterruptedException;
import io.extremum.engine.leastsquares.model.ResidualModel;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Passes over all rows of a model. The rows are cut into chunks that depend on the problem alone, and each chunk has a
 * tally of its own, so the result does not depend on which thread took what.
 */
public final class Sweep {
    private static final int BLOCKS_PER_CHUNK = 16;
    private static final int MOST_CHUNKS = 32;
    private static final long MOST_TALLY_ENTRIES = 1 << 22;
    private static final int BLOCKS_BETWEEN_CLOCK_READINGS = 4;

    /** Adds one block of rows to a chunk's tally. */
    @FunctionalInterface
    public interface Visitor<T> {
        void visit(T tally, Block space, int block);
    }

    private final ResidualModel model;
    private final Budget budget;
    private final @Nullable Block[] spaces = new Block[Parallel.workers()];
    private final int capacity;
    private final int chunks;

    public Sweep(ResidualModel model, Budget budget) {
        this.model = model;
        this.budget = budget;
        int largest = 0;
        for (int block = 0; block < model.blockCount(); block++) {
            largest = Math.max(largest, model.blockSize(block));
        }
        capacity = largest;
        long n = model.parameterCount() + 1L;
        long affordable = Math.min(MOST_CHUNKS, MOST_TALLY_ENTRIES / (n * n));
        chunks = (int) Math.max(1, Math.min(affordable, model.blockCount() / BLOCKS_PER_CHUNK));
    }

    public ResidualModel model() {
        return model;
    }

    public Budget budget() {
        return budget;
    }

    /** The tallies of the chunks, in the order of their rows; at least one. */
    public <T> List<T> run(Supplier<T> newTally, Visitor<T> visitor) {
        List<T> tallies = new ArrayList<>(chunks);
        for (int chunk = 0; chunk < chunks; chunk++) {
            tallies.add(newTally.get());
        }
        long blocks = model.blockCount();
        Parallel.forEach(chunks, (worker, chunk) -> {
            int from = (int) (blocks * chunk / chunks);
            visit(from, (int) (blocks * (chunk + 1) / chunks), tallies.get(chunk), space(worker), visitor);
        });
        return tallies;
    }

    /** Visits the blocks one after the other on this thread. */
    public <T> T runInOrder(T tally, Visitor<T> visitor) {
        visit(0, model.blockCount(), tally, space(0), visitor);
        return tally;
    }

    /** Adds up arrays of the given length, one for each chunk. */
    public double[] sum(int length, Visitor<double[]> visitor) {
        List<double[]> parts = run(() -> new double[length], visitor);
        for (int chunk = 1; chunk < parts.size(); chunk++) {
            Vectors.addScaled(1, parts.get(chunk), parts.get(0));
        }
        return parts.get(0);
    }

    public double objective(double[] x, Loss loss) {
        List<double[]> parts = run(() -> new double[1], (total, space, block) -> {
            space.evaluate(block, x);
            total[0] = loss.combine(total[0], loss.total(space.residuals(), space.rows()));
        });
        double objective = 0;
        for (double[] part : parts) {
            objective = loss.combine(objective, part[0]);
        }
        return objective;
    }

    public double[] residuals(double[] x) {
        double[] all = new double[model.rowCount()];
        run(() -> all, (target, space, block) -> {
            space.evaluate(block, x);
            System.arraycopy(space.residuals(), 0, target, model.blockStart(block), space.rows());
        });
        return all;
    }

    /** The whole Jacobian, always in the same pattern: the model's own, or else a full one. */
    public SparseMatrix jacobian(double[] x) {
        return model.sparseJacobian(x).orElseGet(() -> fullJacobian(x));
    }

    private SparseMatrix fullJacobian(double[] x) {
        int m = model.rowCount();
        int n = model.parameterCount();
        budget.admit(12L * m * n, "the Jacobian");
        int[] index = new int[Math.multiplyExact(m, n)];
        int[] start = new int[n + 1];
        Arrays.setAll(index, p -> p % m);
        Arrays.setAll(start, j -> j * m);
        double[] values = new double[index.length];
        run(() -> values, (target, space, block) -> {
            double[][] columns = space.differentiate(block, x).jacobian();
            for (int j = 0; j < n; j++) {
                System.arraycopy(columns[j], 0, target, j * m + model.blockStart(block), space.rows());
            }
        });
        return new SparseMatrix(m, n, start, index, values);
    }

    private <T> void visit(int from, int to, T tally, Block space, Visitor<T> visitor) {
        for (int block = from; block < to; block++) {
            if ((block + 1) % BLOCKS_BETWEEN_CLOCK_READINGS == 0) {
                PassInterruptedException.throwIfDue(budget);
            }
            visitor.visit(tally, space, block);
        }
    }

    private Block space(int worker) {
        Block space = spaces[worker];
        if (space == null) {
            space = new Block(worker == 0 ? model : model.fork(), capacity);
            spaces[worker] = space;
        }
        return space;
    }
}
