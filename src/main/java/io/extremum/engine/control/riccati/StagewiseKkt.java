package io.extremum.engine.control.riccati;

import static java.util.Objects.requireNonNull;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.ldl.Inertia;
import io.extremum.engine.nonlinear.kkt.KktSolvers;
import io.extremum.engine.nonlinear.model.KktSolver;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves Newton systems by the {@link Riccati} recursion. That pivots only inside a block, so the sparse factorization
 * takes over a matrix on which it breaks down, and all later ones once its solutions prove inaccurate.
 */
public final class StagewiseKkt implements KktSolver {
    private final NonlinearProgram program;
    private final Riccati riccati;
    private final double[] lastJacobian;
    private final double[] lastDualDiagonal;
    private int edition;
    private @Nullable KktSolver sparse;
    private boolean trustsRiccati = true;
    private boolean holdsRiccati;

    private StagewiseKkt(NonlinearProgram program, Riccati riccati) {
        this.program = program;
        this.riccati = riccati;
        lastJacobian = new double[program.jacobianPattern().entryCount()];
        lastDualDiagonal = new double[program.rowCount()];
    }

    /**
     * A solver for this program.
     *
     * @param blocks each variable's place in time. Block 0 is factored with pivoting, so it is for the variables that may
     *     have no curvature of their own: parameters and free initial states
     * @return empty if some step of the recursion would hold more than {@code largestFront} variables
     */
    public static Optional<KktSolver> of(NonlinearProgram program, int[] blocks, int largestFront, Budget budget) {
        int[] blockOf = new int[blocks.length];
        Arrays.setAll(blockOf, j -> program.lower()[j] < program.upper()[j] ? blocks[j] : -1);

        Blocks sorted = new Blocks(program.hessianPattern(), program.jacobianPattern(), blockOf);
        return sorted.layOut(largestFront).map(layout -> {
            long entries = layout.stream()
                    .mapToLong(block -> (long) block.variables().length * block.variables().length)
                    .sum();
            budget.admit(3 * Double.BYTES * entries, "the Riccati recursion");
            return new StagewiseKkt(program, new Riccati(layout, sorted.idleRows));
        });
    }

    @Override
    public Inertia factor(
            double[] hessian, double[] jacobian, double[] primalDiagonal, double[] dualDiagonal, Budget budget) {
        Optional<Inertia> inertia = trustsRiccati
                ? riccati.factor(kept(hessian, jacobian, primalDiagonal, dualDiagonal), budget)
                : Optional.empty();
        holdsRiccati = inertia.isPresent();
        if (holdsRiccati) {
            return inertia.get();
        }
        if (sparse == null) {
            sparse = KktSolvers.forPatterns(program.hessianPattern(), program.jacobianPattern(), budget);
        }
        return sparse.factor(hessian, jacobian, primalDiagonal, dualDiagonal, budget);
    }

    @Override
    public void solve(double[] vector) {
        if (holdsRiccati) {
            riccati.solve(vector);
        } else {
            requireNonNull(sparse).solve(vector);
        }
    }

    @Override
    public boolean improveAccuracy() {
        trustsRiccati = false;
        return holdsRiccati || (sparse != null && sparse.improveAccuracy());
    }

    /** Whether the last factorization was the recursion's. */
    boolean holdsRiccati() {
        return holdsRiccati;
    }

    /** The solves read the rows again, and the caller may change its arrays before then. */
    private NewtonMatrix kept(double[] hessian, double[] jacobian, double[] primalDiagonal, double[] dualDiagonal) {
        boolean hasSameEquations = Arrays.equals(jacobian, lastJacobian);
        for (int row = 0; row < dualDiagonal.length; row++) {
            hasSameEquations &= (dualDiagonal[row] == 0) == (lastDualDiagonal[row] == 0);
        }
        edition += hasSameEquations ? 0 : 1;
        Vectors.copy(jacobian, lastJacobian);
        Vectors.copy(dualDiagonal, lastDualDiagonal);
        return new NewtonMatrix(hessian, lastJacobian, primalDiagonal, lastDualDiagonal, edition);
    }
}
