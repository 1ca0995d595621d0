package io.extremum.engine.nonlinear.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.expression.Op;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.nonlinear.NonlinearSolver;
import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.nonlinear.model.NonlinearSolution;
import io.extremum.engine.nonlinear.testing.Sketch;
import io.extremum.engine.nonlinear.testing.Sketch.Term;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Compares a joined program with the same one written out whole. Scenarios share a and b, and one row. */
class JoinedProgramTest {

    /** Adds the scenario's own row, and returns its objective. */
    private static Term scenario(int k, Term a, Term b, Term x, Term y) {
        x.times(y).plus(a.squared()).atMost(3 + Math.sin(k));
        double stiffness = Math.pow(10, k % 4);
        return x.minus(a.times(1 + Math.cos(k)))
                .squared()
                .times(stiffness)
                .plus(y.minus(b).plus(-2).squared())
                .plus(x.plus(y).times(0.3).apply(Op.EXP))
                .plus(a.plus(-1).squared())
                .plus(b.squared());
    }

    private static NonlinearProgram whole(int count) {
        Sketch sketch = new Sketch();
        Term a = sketch.variable(-4, 4, 0.5);
        Term b = sketch.free(0.5);
        Term objective = sketch.constant(0);
        Term use = sketch.constant(0);
        for (int k = 0; k < count; k++) {
            Term x = sketch.free(0);
            Term y = sketch.free(0);
            objective = objective.plus(scenario(k, a, b, x, y));
            use = use.plus(y.squared().plus(a));
        }
        use.atMost(count);
        return sketch.minimize(objective);
    }

    private static JoinedProgram joined(int count) {
        List<Part> parts = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Sketch sketch = new Sketch();
            Term x = sketch.free(0);
            Term a = sketch.variable(k == 0 ? -4 : -9, k == 1 ? 4 : 9, 0.5);
            Term y = sketch.free(0);
            Term b = sketch.free(0.5);
            Term objective = scenario(k, a, b, x, y);
            y.squared().plus(a).atMost(1);
            parts.add(new Part(
                    "a part", sketch.minimize(objective), new int[] {2 + 2 * k, 0, 3 + 2 * k, 1}, new int[] {k, count
                    }));
        }
        return JoinedProgram.of(parts);
    }

    @Test
    void hasTheBoundsValuesAndDerivativesOfTheWhole() {
        NonlinearProgram whole = whole(200);
        NonlinearProgram joined = joined(200).fork();
        assertThat(List.of(joined.lower(), joined.upper(), joined.start(), joined.rowLower(), joined.rowUpper()))
                .usingRecursiveComparison()
                .isEqualTo(List.of(whole.lower(), whole.upper(), whole.start(), whole.rowLower(), whole.rowUpper()));
        Random random = new Random(1);
        for (int trial = 0; trial < 2; trial++) {
            double[] x = random.doubles(whole.variableCount()).toArray();
            double[] weights = random.doubles(whole.rowCount()).toArray();
            assertThat(joined.objective(x)).isCloseTo(whole.objective(x), within(1e-8));
            double[][] expected = derivatives(whole, x, weights);
            double[][] actual = derivatives(joined, x, weights);
            for (int k = 0; k < expected.length; k++) {
                assertThat(actual[k]).containsExactly(expected[k], within(1e-8));
            }
        }
    }

    @Test
    void condensingTakesTheSameStepsAsTheGeneralSolver() {
        JoinedProgram joined = joined(400);
        assertThat(joined.structuredKktSolver(Budget.unlimited())).isPresent();
        NonlinearOptions options = NonlinearOptions.DEFAULT.withMethod(NonlinearMethod.INTERIOR_POINT);
        NonlinearSolution expected = NonlinearSolver.solve(whole(400), options, Budget.unlimited());
        NonlinearSolution actual = NonlinearSolver.solve(joined, options, Budget.unlimited());
        assertThat(actual.status()).isEqualTo(Status.OPTIMAL);
        assertThat(actual.iterations()).isEqualTo(expected.iterations());
        assertThat(actual.point().x()).containsExactly(expected.point().x(), within(1e-7));
        assertThat(NonlinearSolver.solve(joined(400), options, Budget.unlimited())
                        .point()
                        .x())
                .isEqualTo(actual.point().x());
    }

    @Test
    void blockUpdatesNeedFewerIterationsThanOneDenseMatrix() {
        NonlinearOptions options =
                NonlinearOptions.DEFAULT.withMethod(NonlinearMethod.SQP).withQuasiNewton(true);
        NonlinearSolution dense = NonlinearSolver.solve(whole(16), options, Budget.unlimited());
        NonlinearSolution blocks = NonlinearSolver.solve(joined(16), options, Budget.unlimited());
        assertThat(blocks.status()).isEqualTo(Status.OPTIMAL);
        assertThat(blocks.objective()).isCloseTo(dense.objective(), within(1e-6));
        assertThat(2 * blocks.iterations()).isLessThan(dense.iterations());
    }

    @Test
    void refusesAVariableThatNoPartUses() {
        Sketch sketch = new Sketch();
        Part part = new Part("a part", sketch.minimize(sketch.free(1).squared()), new int[] {1}, new int[0]);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> JoinedProgram.of(List.of(part)))
                .withMessageContaining("belong");
    }

    /** The rows, the gradient, and the products of the Jacobian and of the Hessian with x. */
    private static double[][] derivatives(NonlinearProgram program, double[] x, double[] weights) {
        double[][] all = {
            new double[weights.length], new double[x.length], new double[weights.length], new double[x.length]
        };
        SparseMatrix jacobian = program.jacobianPattern()
                .withValues(new double[program.jacobianPattern().entryCount()]);
        SparseMatrix hessian = program.hessianPattern()
                .withValues(new double[program.hessianPattern().entryCount()]);
        program.constraints(x, all[0]);
        program.gradient(x, all[1]);
        program.jacobian(x, jacobian.value());
        program.hessian(x, 0.7, weights, hessian.value());
        jacobian.addProduct(1, x, all[2]);
        hessian.addSymmetricProduct(1, x, all[3]);
        return all;
    }
}
