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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves Newton systems by the {@link Riccati} recursion. That pivots only inside a block, so the sparse factorization
 * takes over a matrix on which it breaks down, and all later ones once its solutions prove inaccurate.
 */
public final class StagewiseKkt implements KktSolver {
    private final NonlinearProgram program;
    private final Riccati riccati;
    private final NewtonMatrix copy;
    private @Nullable KktSolver sparse;
    private boolean trustsRiccati = true;
    private boolean holdsRiccati;

    private StagewiseKkt(NonlinearProgram program, Riccati riccati) {
        this.program = program;
        this.riccati = riccati;
        copy = new NewtonMatrix(
                new double[program.hessianPattern().entryCount()],
                new double[program.jacobianPattern().entryCount()],
                new double[program.variableCount()],
                new double[program.rowCount()]);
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
        int[] fixed =
                IntStream.range(0, blocks.length).filter(j -> blockOf[j] < 0).toArray();
        Blocks sorted = new Blocks(program.hessianPattern(), program.jacobianPattern(), blockOf);
        return sorted.layOut(largestFront).map(layout -> {
            long entries = layout.stream()
                    .mapToLong(block -> (long) block.variables().length * block.variables().length)
                    .sum();
            budget.admit(3 * Double.BYTES * entries, "the Riccati recursion");
            return new StagewiseKkt(program, new Riccati(layout, sorted.idleRows, fixed));
        });
    }

    @Override
    public Inertia factor(
            double[] hessian, double[] jacobian, double[] primalDiagonal, double[] dualDiagonal, Budget budget) {
        // The solves read the rows again, and the caller may change its arrays before then.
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

    private NewtonMatrix kept(double[] hessian, double[] jacobian, double[] primalDiagonal, double[] dualDiagonal) {
        Vectors.copy(jacobian, copy.jacobian());
        Vectors.copy(primalDiagonal, copy.primalDiagonal());
        Vectors.copy(dualDiagonal, copy.dualDiagonal());
        Vectors.copy(hessian, copy.hessian());
        return copy;
    }
}
