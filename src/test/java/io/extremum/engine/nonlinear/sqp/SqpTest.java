package io.extremum.engine.nonlinear.sqp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.convex.model.Outcome;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearOutcome;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.nonlinear.subproblem.ActiveSetSubproblems;
import io.extremum.engine.nonlinear.subproblem.BlockBfgs;
import io.extremum.engine.nonlinear.subproblem.HessianModel;
import io.extremum.engine.nonlinear.subproblem.SubproblemSolver;
import io.extremum.engine.nonlinear.testing.KnownPrograms;
import io.extremum.engine.nonlinear.testing.Sketch;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Iteration;
import io.extremum.engine.solve.Status;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SqpTest {

    private static NonlinearOutcome solve(Sqp method, NonlinearProgram program, List<Iteration> history) {
        return method.solve(
                program, NonlinearOptions.DEFAULT, Budget.unlimited().nested(Budget.NO_CAP, history::add));
    }

    /** Powell's example, where the full step raises both the objective and the violation. */
    @Test
    void takesFullStepsDespiteTheMaratosEffect() {
        Sketch sketch = new Sketch();
        Sketch.Term x = sketch.free(Math.cos(0.3));
        Sketch.Term square = x.squared().plus(sketch.free(Math.sin(0.3)).squared());
        square.equalTo(1);
        NonlinearProgram program = sketch.minimize(square.times(2).minus(x));
        List<Iteration> history = new ArrayList<>();
        NonlinearPoint warm = new NonlinearPoint(program.start(), new double[] {1.5}, new double[2]);
        NonlinearOutcome outcome = Sqp.STANDARD.solve(
                program,
                NonlinearOptions.DEFAULT.withWarmStart(warm),
                Budget.unlimited().nested(Budget.NO_CAP, history::add));
        assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
        assertThat(history.subList(1, history.size())).hasSizeLessThan(5).allMatch(line -> line.step() == 1);
    }

    @Test
    void turnsElasticWhereTheLinearizationHasNoSolution() {
        Sketch sketch = new Sketch();
        Sketch.Term x = sketch.variable(0, 3, 0.1);
        x.squared().atLeast(4);
        List<Iteration> history = new ArrayList<>();
        NonlinearOutcome outcome = solve(Sqp.STANDARD, sketch.minimize(x), history);
        assertThat(history.get(0).details()).containsEntry("elastic", 1.0);
        assertThat(outcome.point().x()[0]).isCloseTo(2, within(1e-8));
    }

    /** At the start all links but one are slack, and a model without their curvature finds one more each iteration. */
    @Test
    void solvesAChainInFarFewerIterationsThanLinks() {
        List<Iteration> history = new ArrayList<>();
        assertThat(solve(Sqp.STANDARD, KnownPrograms.hangingChain(150), history).status())
                .isEqualTo(Status.OPTIMAL);
        assertThat(history).hasSizeLessThan(30);
    }

    @Test
    void blockUpdatesLearnASeparableProblemFasterThanOneMatrix() {
        Sketch sketch = new Sketch();
        Sketch.Term objective = sketch.constant(0);
        Sketch.Term total = sketch.constant(0);
        int[][] pairs = new int[15][];
        for (int k = 0; k < pairs.length; k++) {
            Sketch.Term first = sketch.free(1);
            Sketch.Term second = sketch.free(-1);
            objective = objective
                    .plus(first.minus(second).squared().times(k * k + 1))
                    .plus(first.power(4))
                    .plus(second.squared());
            total = total.plus(first);
            pairs[k] = new int[] {2 * k, 2 * k + 1};
        }
        total.equalTo(9);
        NonlinearProgram program = sketch.minimize(objective);
        List<Iteration> blocked = new ArrayList<>();
        List<Iteration> dense = new ArrayList<>();
        NonlinearOutcome outcome = solve(
                new Sqp(run -> new BlockBfgs(pairs, run.budget()), ActiveSetSubproblems::convex), program, blocked);
        solve(new Sqp(run -> BlockBfgs.dense(30, run.budget()), ActiveSetSubproblems::convex), program, dense);
        assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
        assertThat(outcome.point().x())
                .containsExactly(
                        solve(Sqp.STANDARD, program, new ArrayList<>()).point().x(), within(1e-6));
        assertThat(2 * blocked.size()).isLessThan(dense.size());
    }

    @Test
    void shiftsTheHessianForASolverThatDeclinesIt() {
        List<Double> corners = new ArrayList<>();
        Sqp demanding = new Sqp(HessianModel::standard, run -> {
            SubproblemSolver inner = ActiveSetSubproblems.convex(run);
            return (subproblem, budget) -> {
                Outcome outcome = inner.solve(subproblem, budget);
                corners.add(subproblem.q().get(0, 0));
                return corners.size() == 1 ? Outcome.at(Status.UNBOUNDED, outcome.point()) : outcome;
            };
        });
        NonlinearProgram program = KnownPrograms.hs71(25);
        NonlinearOutcome outcome = solve(demanding, program, new ArrayList<>());
        assertThat(corners.get(1)).isGreaterThan(corners.get(0));
        assertThat(program.objective(outcome.point().x())).isCloseTo(KnownPrograms.HS71_OBJECTIVE, within(1e-7));
    }
}
