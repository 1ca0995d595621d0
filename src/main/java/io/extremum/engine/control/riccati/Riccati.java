package io.extremum.engine.control.riccati;

import static java.util.Objects.requireNonNull;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.ldl.SparseLdl;
import io.extremum.engine.nonlinear.model.KktSolver.Inertia;
import io.extremum.engine.solve.Budget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The Riccati recursion, generalized to implicit steps, parameters and end conditions by the sweep method (Bryson and
 * Ho, "Applied Optimal Control"). Its cost grows with the number of blocks, and with the cube of their size.
 */
final class Riccati {
    /** From the last block to the first, as {@code sweeps} are. */
    private final Front[] fronts;

    private final Sweep[] sweeps;
    private final int[] idleRows;

    private final double[] scratch;
    private final Map<Integer, SparseLdl> rootBySize = new HashMap<>();
    private @Nullable SparseLdl root;
    private @Nullable NewtonMatrix values;

    Riccati(List<Block> blocks, int[] idleRows) {
        this.idleRows = idleRows;

        fronts = new Front[blocks.size()];
        sweeps = new Sweep[fronts.length];
        for (int k = 0; k < fronts.length; k++) {
            fronts[k] = new Front(blocks.get(k), k == 0 ? null : fronts[k - 1], k == fronts.length - 1);
            sweeps[k] = new Sweep(fronts[k], k == 0 ? null : sweeps[k - 1]);
        }
        scratch = new double[blocks.stream().mapToInt(Block::ownCount).max().orElse(0)];
    }

    /** Empty if the recursion cannot tell: a pivot is lost in rounding, or deferred equations pile up. */
    Optional<Inertia> factor(NewtonMatrix matrix, Budget budget) {
        values = matrix;
        for (int row : idleRows) {
            if (matrix.dualDiagonal()[row] == 0) {
                return Optional.of(Inertia.SINGULAR);
            }
        }
        int negative = 0;
        for (int k = 0; k < fronts.length; k++) {
            Front front = fronts[k];
            int found = front.factor(matrix, scratch);
            if (found == Front.UNRELIABLE || front.multiplierCount() > 2 * scratch.length + 8) {
                return Optional.empty();
            }
            negative += found;
            // Each deferred equation can make up for one direction of negative curvature, and nothing else can.
            if (negative > front.multiplierCount() || (k % 256 == 255 && budget.isInterrupted())) {
                return Optional.of(Inertia.NONCONVEX);
            }
        }
        return Optional.of(factorRoot(fronts[fronts.length - 1], negative, budget));
    }

    /** A fixed variable has a 1 on the diagonal and nothing else, so its entry stays. */
    void solve(double[] vector) {
        NewtonMatrix matrix = requireNonNull(values);
        int firstRow = matrix.primalDiagonal().length;
        for (Sweep sweep : sweeps) {
            sweep.backward(matrix, vector, firstRow);
        }
        if (root != null) {
            root.solve(sweeps[sweeps.length - 1].vector);
        }
        for (int k = sweeps.length - 1; k >= 0; k--) {
            sweeps[k].forward(matrix, vector, firstRow);
        }

        for (int row : idleRows) {
            vector[firstRow + row] /= -matrix.dualDiagonal()[row];
        }
    }

    private Inertia factorRoot(Front first, int negative, Budget budget) {
        int size = first.size;
        if (size == 0) {
            root = null;
            return Inertia.CORRECT;
        }
        double[] triangle = new double[size * (size + 1) / 2];
        for (int j = 0; j < size; j++) {
            System.arraycopy(first.matrix, j * size, triangle, j * (j + 1) / 2, j + 1);
        }
        root = rootBySize.computeIfAbsent(size, unused -> SparseLdl.analyze(SparseMatrix.upperTriangle(size), budget));
        return root.factorIndefinite(triangle, budget)
                .map(signs -> Inertia.of(negative + signs.negative(), signs.zero(), first.multiplierCount()))
                .orElse(Inertia.SINGULAR);
    }
}
