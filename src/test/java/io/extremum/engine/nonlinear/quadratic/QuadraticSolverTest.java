package io.extremum.engine.nonlinear.quadratic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.convex.ConvexOptions;
import io.extremum.engine.convex.model.ConvexMethod;
import io.extremum.engine.convex.model.ConvexSolution;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QuadraticSolverTest {

    /** Maximize y² − x² + y + x over a box: y goes to its bound, and x to ½. */
    @ParameterizedTest
    @EnumSource(names = {"INTERIOR_POINT", "ACTIVE_SET"})
    void anIndefiniteProgramGetsAnAnswerThatIsCalledLocal(ConvexMethod method) {
        QuadraticProgram saddle = new QuadraticProgram(
                true,
                SparseMatrix.ofRows(2, new double[][] {{-2, 0}, {0, 2}}),
                new double[] {1, 1},
                0,
                SparseMatrix.zero(0, 2),
                new double[0],
                new double[0],
                new double[] {-1, 0},
                new double[] {3, 2});
        ConvexSolution solution = QuadraticSolver.solve(saddle, new ConvexOptions(method, 1e-8), Budget.unlimited());
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.method()).isEqualTo(method);
        assertThat(solution.message()).contains("local").doesNotContain("a global optimum");
        assertThat(solution.objective()).isCloseTo(6.25, within(1e-6));
        assertThat(solution.reducedCosts()).containsExactly(new double[] {0, 5}, within(1e-6));
    }
}
