package io.extremum.engine.estimation.fitting.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.estimation.fitting.model.Accuracy;
import io.extremum.engine.estimation.fitting.model.Assessment;
import io.extremum.engine.estimation.fitting.model.Course;
import io.extremum.engine.estimation.fitting.model.Estimate;
import io.extremum.engine.estimation.fitting.model.EstimationProblem;
import io.extremum.engine.estimation.fitting.model.Reading;
import io.extremum.engine.estimation.fitting.model.Run;
import io.extremum.engine.estimation.fitting.model.Unknown;
import io.extremum.engine.estimation.fitting.shooting.Programs;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.leastsquares.model.Loss;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Residuals;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** x′ = p from 0, measured as 1 and 3 at t = 1 and 2: the minimum is p = 7/5, with residuals of the length √0.2. */
class EstimateCheckTest {
    private static final double BEST = 1.4;

    private static Assessment check(double p, double node, double lower, double upper) {
        Graph graph = new Graph();
        int x = graph.input();
        int slope = graph.input();
        DynamicModel model = new DynamicModel(
                graph,
                DynamicModel.Flow.CONTINUOUS,
                graph.input(),
                List.of(new DynamicModel.State("x", x, slope, OptionalInt.of(Graph.ZERO))),
                List.of(),
                List.of(new DynamicModel.Parameter("p", slope, true)),
                List.of());
        Run run = new Run(
                "1",
                model,
                new double[1],
                0,
                new int[0],
                new int[] {x},
                List.of(Reading.measurement(1, 0, 1, 1), Reading.measurement(2, 0, 3, 1)),
                List.of(),
                List.of());
        EstimationProblem problem = new EstimationProblem(
                List.of(new Unknown(Unknown.Role.PARAMETER, 0, lower, upper, 1, false)), 1, List.of(run), Loss.SQUARED);
        Estimate estimate = new Estimate(
                new double[] {p}, List.of(new Course(new double[] {0, 1}, new double[][] {{0}, {node}}, new double[] {3
                })));
        Budget budget = Budget.unlimited();
        return EstimateCheck.of(problem, Programs.of(problem, budget), estimate, Accuracy.toMeet(1e-8), 1e-8, budget)
                .orElseThrow()
                .assessment();
    }

    @Test
    void theMinimumPasses() {
        Assessment found = check(BEST, BEST, -9, 9);
        assertThat(found.residuals().worst()).isLessThan(1e-12);
        assertThat(found.objective()).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void aTrajectoryBesideTheMinimumFails() {
        Residuals residuals = check(BEST + 1e-7, BEST + 1e-7, -9, 9).residuals();
        assertThat(residuals.primal()).isLessThan(1e-12);
        assertThat(residuals.dual()).isGreaterThan(1e-7);
    }

    @Test
    void anOpenGapFails() {
        assertThat(check(BEST, BEST + 1e-7, -9, 9).residuals().primal()).isGreaterThan(1e-8);
    }

    @Test
    void onlyTheBoundThatHoldsThePointBackPasses() {
        Assessment held = check(1, 1, -9, 1);
        assertThat(held.residuals().worst()).isLessThan(1e-12);
        assertThat(held.boundDuals()[0]).isCloseTo(5 * (1 - BEST), within(1e-10));
        assertThat(check(1, 1, 1, 9).residuals().dual()).isGreaterThan(0.1);
    }
}
