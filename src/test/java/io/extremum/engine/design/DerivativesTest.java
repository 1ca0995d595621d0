package io.extremum.engine.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.design.course.Bench;
import io.extremum.engine.design.course.Procedure;
import io.extremum.engine.design.course.RowSource;
import io.extremum.engine.design.information.Basis;
import io.extremum.engine.design.information.Expansion;
import io.extremum.engine.design.information.Information;
import io.extremum.engine.design.information.Objective;
import io.extremum.engine.design.information.Slope;
import io.extremum.engine.design.model.Aim;
import io.extremum.engine.design.model.Criterion;
import io.extremum.engine.design.model.Weighted;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.problem.Limits;
import io.extremum.problem.dynamic.Measured;
import io.extremum.problem.dynamic.ModelDescription;
import io.extremum.problem.dynamic.ModelReader;
import io.extremum.problem.dynamic.TranslatedModel;
import io.extremum.problem.formula.Variable;
import io.extremum.problem.json.Json;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The derivatives that the searches rely on, against central differences. */
class DerivativesTest {
    private static final double STEP = 1e-5;
    private static final double[] VALUES = {0.8, 0.3, 1.5};

    private final Random random = new Random(3);

    @ParameterizedTest
    @EnumSource(Criterion.class)
    void aCriterionHasItsGradientAndHessian(Criterion criterion) {
        Aim aim = new Aim(criterion, new int[] {2, 0}, VALUES, false, new double[0][]);
        Information information = information(aim);
        Objective objective = new Objective(information.basis());
        double[] change = change(information);
        Expansion local = objective.expand(information.known(), 0.1).orElseThrow();
        Slope ahead = objective.slope(moved(information, change, STEP), 0.1).orElseThrow();
        Slope behind = objective.slope(moved(information, change, -STEP), 0.1).orElseThrow();
        double[] bend = new double[change.length];
        Arrays.setAll(bend, at -> (behind.prices()[at] - ahead.prices()[at]) / (2 * STEP));

        assertThat(-Vectors.dot(local.slope().prices(), change))
                .isCloseTo((ahead.value() - behind.value()) / (2 * STEP), within(1e-8));
        assertThat(local.bend(change)).containsExactly(bend, within(1e-7));
    }

    @ParameterizedTest
    @EnumSource(Criterion.class)
    void theHessianByWeightsIsThatByTheInformation(Criterion criterion) {
        Information information = information(new Aim(criterion, new int[] {2, 0}, VALUES, false, new double[0][]));
        Expansion local = new Objective(information.basis())
                .expand(information.known(), 0.1)
                .orElseThrow();
        List<double[]> measurements =
                List.of(random.doubles(6).toArray(), random.doubles(6).toArray());
        double[] change = new double[9];
        information.add(change, measurements.get(0), 1);
        double[] hessian = new double[4];
        local.hessian(measurements, hessian);

        assertThat(hessian[0]).isCloseTo(information.gain(local.bend(change), measurements.get(0)), within(1e-10));
        assertThat(hessian[1]).isCloseTo(information.gain(local.bend(change), measurements.get(1)), within(1e-10));
    }

    @ParameterizedTest
    @EnumSource(Criterion.class)
    void theRobustObjectiveHasItsGradient(Criterion criterion) {
        Information information = information(new Aim(criterion, new int[] {0, 1, 2}, VALUES, false, new double[2][3]));
        Objective objective = new Objective(information.basis());
        double[] change = change(information);
        DoubleUnaryOperator along = step -> objective
                .slope(moved(information, change, step), 0.1)
                .orElseThrow()
                .value();

        assertThat(-Vectors.dot(
                        objective.slope(information.known(), 0.1).orElseThrow().prices(), change))
                .isCloseTo((along.applyAsDouble(STEP) - along.applyAsDouble(-STEP)) / (2 * STEP), within(1e-7));
    }

    @ParameterizedTest
    @EnumSource(Criterion.class)
    void aTangentBoundsEveryOtherDesign(Criterion criterion) {
        Information information = information(new Aim(criterion, new int[] {0, 1}, VALUES, false, new double[0][]));
        Objective objective = new Objective(information.basis());
        Slope slope = objective.slope(information.known(), 0.05).orElseThrow();
        for (int trial = 0; trial < 200; trial++) {
            double[] other = moved(information, change(information), Math.pow(10, trial % 5 - 3));
            assertThat(objective.value(other))
                    .isGreaterThanOrEqualTo(slope.bound(Vectors.dot(slope.prices(), other)) - 1e-10);
        }
    }

    /** A DAE with a factor in an initial value, a free initial value, a control, and noise that grows with the signal. */
    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "false, true"})
    void rowsHaveTheirGradientByTheSettings(boolean isRobust, boolean hasSwitch) {
        String rate = hasSwitch ? "if(x > 0.9, -2*a*z, -a*z) + u/4" : "-a*z + u*w";
        ModelDescription description =
                Json.read("""
                {"states": {"x": {"rate": "%s", "initial": "c*f"}, "w": {"rate": "b*x - w"}},
                 "algebraics": {"z": {"equation": "z + z^3 == x + b*u"}}, "controls": {"u": {}},
                 "parameters": {"a": {"value": 0.8}, "b": {"value": 0.3}, "c": {"value": 1.5}},
                 "observables": {"p": {"expression": "z*f", "sigma": "0.1 + x/10"}, "w": {"sigma": 0.2}}}""".formatted(rate).getBytes(StandardCharsets.UTF_8), ModelDescription.class);
        TranslatedModel model = new ModelReader(description, Limits.forHeap(1L << 30))
                .withFactors(Map.of("f", new Variable(null, null, null, null, null)))
                .read();
        Procedure procedure = new Procedure(
                model.model(),
                model.values(),
                model.parameters().nodes(),
                new int[] {model.factors().nodes()[0], model.states().get(1).node()},
                new int[] {model.freeControls().get(0).node()},
                new double[] {0, 1},
                2,
                model.observables().stream().mapToInt(Measured::node).toArray(),
                model.observables().stream()
                        .mapToInt(measured -> measured.sigma().orElseThrow())
                        .toArray(),
                new double[] {0, 0.7, 1, 2});
        Aim aim = new Aim(
                Criterion.D,
                new int[] {0},
                VALUES,
                true,
                isRobust ? new double[][] {{0.1, 0.2, -0.1}} : new double[0][]);
        RowSource searched = RowSource.forSearch(procedure, aim, 1e-11, new Bench(Budget.unlimited()));
        RowSource checked = RowSource.forCheck(procedure, aim, 1e-11, new Bench(Budget.unlimited()));
        double[] settings = {0.9, 0.4, 0.5, -0.3};
        double[] weights = random.doubles(8L * aim.width(), -1, 1).toArray();
        double[] gradient = new double[settings.length];
        double[] rows = new double[weights.length];

        assertThat(searched.pullBack(settings, weights, gradient)).isTrue();
        for (int j = 0; j < settings.length; j++) {
            double difference = 0;
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] near = settings.clone();
                near[j] += sign * 1e-4;
                assertThat(checked.observe(near, rows)).isTrue();
                difference += sign * Vectors.dot(weights, rows) / 2e-4;
            }
            assertThat(gradient[j]).isCloseTo(difference, within(1e-5 * (1 + Math.abs(difference))));
        }
    }

    private Information information(Aim aim) {
        List<Weighted> rows =
                List.of(new Weighted(random.doubles(6L * aim.width(), -1, 1).toArray(), 1));
        return new Information(new Basis(aim, rows, 1e-12), rows);
    }

    private double[] change(Information information) {
        double[] change = new double[information.known().length];
        information.add(
                change,
                random.doubles(2L * information.basis().aim().width(), -1, 1).toArray(),
                1);
        return change;
    }

    private static double[] moved(Information information, double[] change, double step) {
        double[] sum = information.known();
        Vectors.addScaled(step, change, sum);
        return sum;
    }
}
