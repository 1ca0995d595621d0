package io.extremum.engine.nonlinear.interior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.nonlinear.NonlinearSolver;
import io.extremum.engine.nonlinear.kkt.KktSolvers;
import io.extremum.engine.nonlinear.model.KktSolver;
import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.nonlinear.model.NonlinearSolution;
import io.extremum.engine.nonlinear.testing.KnownPrograms;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What a program may do for the method, or leave undone. */
class ProgramHooksTest {
    private final NonlinearProgram hs71 = KnownPrograms.hs71(25);
    private int factorizations;

    @Test
    void aProgramsOwnNewtonSolverIsUsedAndRefined() {
        KktSolver exact = KktSolvers.forPatterns(hs71.hessianPattern(), hs71.jacobianPattern(), Budget.unlimited());
        KktSolver sloppy = new KktSolver() {
            @Override
            public Inertia factor(double[] hessian, double[] jacobian, double[] primal, double[] dual, Budget budget) {
                factorizations++;
                return exact.factor(hessian, jacobian, primal, dual, budget);
            }

            @Override
            public void solve(double[] vector) {
                exact.solve(vector);
                for (int k = 0; k < vector.length; k++) {
                    vector[k] *= 1.001;
                }
            }
        };
        NonlinearSolution solution = solve((proxy, method, arguments) ->
                method.getName().equals("structuredKktSolver") ? Optional.of(sloppy) : method.invoke(hs71, arguments));
        assertThat(factorizations).isGreaterThanOrEqualTo(solution.iterations());
    }

    @Test
    void aProgramWithoutSecondDerivativesIsNotAskedForThem() {
        solve((proxy, method, arguments) -> {
            assertThat(method.getName()).doesNotStartWith("hessian");
            return method.getName().equals("hasHessian") ? false : method.invoke(hs71, arguments);
        });
    }

    private static NonlinearSolution solve(InvocationHandler calls) {
        NonlinearProgram program = (NonlinearProgram) Proxy.newProxyInstance(
                NonlinearProgram.class.getClassLoader(), new Class<?>[] {NonlinearProgram.class}, calls);
        NonlinearOptions options = NonlinearOptions.DEFAULT.withMethod(NonlinearMethod.INTERIOR_POINT);
        NonlinearSolution solution = NonlinearSolver.solve(program, options, Budget.unlimited());
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.objective()).isCloseTo(KnownPrograms.HS71_OBJECTIVE, within(1e-6));
        return solution;
    }
}
