package io.extremum.problem.design;

import static io.extremum.problem.design.Requests.designing;
import static io.extremum.problem.design.Requests.json;
import static io.extremum.problem.design.Requests.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.extremum.problem.Solving;
import io.extremum.problem.Solving.Solved;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Designs that build on fits, and fits of what was designed. */
class SequentialLoopTest {
    private static final ObjectNode DECAY_FIT = json("""
            {"states": {"x": {"rate": "-k*boost*x", "initial": "a"}}, "constants": {"boost": 1},
             "parameters": {"a": {"start": 1}, "k": {"start": 1}}, "observables": {"x": {"sigma": 0.05}},
             "data": {"t": [0, 1, 1, 2, 3], "x": [2.04, 1.18, 1.25, null, 0.43]}}""");
    private static final ObjectNode NEXT = json("""
            {"factors": {"boost": {"lower": 0.5, "upper": 4}}, "sampling": {"times": [0, 0.5, 1], "budget": 2}}""");

    @Test
    void aPlannedUrethaneExperimentDeliversThePredictedErrors() {
        UrethaneLab lab = new UrethaneLab(1);
        Solved first = lab.fit();
        Solved plan = UrethaneLab.planNext(first, 4, 1);
        lab.run(plan.at("experiments.0"));
        Solved second = lab.fit();

        assertThat(List.of(first.status(), plan.status(), second.status()))
                .containsExactly("optimal", "completed", "optimal");
        assertThat(plan.at("experiments.0.samples").propertyNames()).allMatch(name -> name.startsWith("percent"));
        for (String name : UrethaneLab.PARAMETERS) {
            double before = first.number("standardErrors." + name);
            double after = second.number("standardErrors." + name);
            assertThat(plan.number("standardErrorsBefore." + name)).as(name).isCloseTo(before, withinPercentage(0.1));
            assertThat(plan.number("standardErrors." + name)).as(name).isCloseTo(after, withinPercentage(35));
            assertThat(second.number("parameters." + name))
                    .as(name)
                    .isCloseTo(UrethaneLab.truth(name), within(4 * after));
        }
        assertThat(second.number("standardErrors.dH2")).isLessThan(first.number("standardErrors.dH2") / 2);
    }

    /** With 250 fits a standard deviation is known to 4.5 %, and a correlation to about 0.05. */
    @Test
    void fitsOfNoisyDataScatterAsPredicted() {
        ObjectNode request = Requests.example("series-reaction-sampling-times");
        Solved plan =
                Requests.design(request, "\"sampling\": {\"times\": [0.25, 0.5, 1, 1.5, 2.5, 4, 6, 9], \"budget\": 8}");
        double[] truth = {0.7, 0.2, 1};
        List<String> names = List.of("k1", "k2", "a0");
        Random noise = new Random(7);
        int fits = 250;
        double[][] scatter = new double[3][3];
        for (int trial = 0; trial < fits; trial++) {
            ObjectNode fit = with(request, "\"sampling\": null, \"criterion\": null, \"horizon\": null");
            ArrayNode rows = fit.putArray("data");
            for (double t : plan.numbers("experiments.0.samples.yA")) {
                rows.addObject().put("t", t).put("yA", Math.exp(-0.7 * t) + 0.03 * noise.nextGaussian());
            }
            for (double t : plan.numbers("experiments.0.samples.yB")) {
                double b = 0.7 / (0.2 - 0.7) * (Math.exp(-0.7 * t) - Math.exp(-0.2 * t));
                rows.addObject().put("t", t).put("yB", b + 0.02 * noise.nextGaussian());
            }
            Solved fitted = fit(with(fit, "\"options\": {\"method\": \"single-shooting\", \"tolerance\": 1e-6}"));
            for (int at = 0; at < 9; at++) {
                double left = fitted.number("parameters." + names.get(at / 3)) - truth[at / 3];
                double right = fitted.number("parameters." + names.get(at % 3)) - truth[at % 3];
                scatter[at / 3][at % 3] += left * right / fits;
            }
        }
        for (int i = 0; i < 3; i++) {
            double error = plan.number("standardErrors." + names.get(i));
            assertThat(Math.sqrt(scatter[i][i])).isCloseTo(error, withinPercentage(11));
            for (int j = 0; j < i; j++) {
                double predicted = plan.number("covariance." + i + "." + j)
                        / error
                        / plan.number("standardErrors." + names.get(j));
                assertThat(scatter[i][j] / Math.sqrt(scatter[i][i] * scatter[j][j]))
                        .isCloseTo(predicted, within(0.15));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"confidence\": 0.9",
                "\"observables\": null",
                "\"observables\": null, \"sigma\": 0.2",
                "\"loss\": \"huber\", \"lossScale\": 10",
                "\"parameters\": {\"a\": {\"lower\": 2, \"upper\": 2}, \"k\": {\"start\": 1}}",
                "\"states\": {\"x\": {\"rate\": \"-k*boost*x\"}}, \"parameters\": {\"k\": {\"start\": 1}}"
            })
    void aDesignKnowsBeforehandWhatTheFitFound(String change) {
        Solved fitted = fit(with(DECAY_FIT, change));
        ObjectNode next = with(
                NEXT,
                "\"states\": {\"x\": {\"rate\": \"-k*boost*x\", \"initial\": "
                        + (fitted.at("parameters").has("a") ? "\"a\"" : "2") + "}}");
        Solved plan = designing(next).warmStart(fitted).solve();

        double before = fitted.number("standardErrors.k");
        assertThat(plan.number("standardErrorsBefore.k")).isCloseTo(before, withinPercentage(1e-3));
        assertThat(plan.number("standardErrors.k")).isLessThan(before);
    }

    @Test
    void aFitThatLeftParametersOpenStillCounts() {
        Solved fitted = fit(with(DECAY_FIT, "\"data\": {\"t\": [0, 0], \"x\": [2.0, 2.1]}, \"horizon\": {\"end\": 1}"));
        Solved plan = designing(NEXT).warmStart(fitted).solve();

        assertThat(plan.number("standardErrorsBefore.a")).isCloseTo(0.05 / Math.sqrt(2), within(1e-9));
        assertThat(plan.at("standardErrorsBefore.k").isNull()).isTrue();
        assertThat(plan.number("standardErrors.k")).isPositive();
    }

    @Test
    void aRobustDesignTakesTheCovarianceOfTheFit() {
        Solved fitted = fit(DECAY_FIT);
        Solved implied = designing(with(NEXT, "\"robust\": {\"radius\": 2}"))
                .warmStart(fitted)
                .solve();
        Solved stated = designing(
                        with(NEXT, "\"robust\": {\"radius\": 2, \"covariance\": " + fitted.at("covariance") + "}"))
                .warmStart(fitted)
                .solve();

        assertThat(implied.number("objective")).isCloseTo(stated.number("objective"), withinPercentage(1e-4));
        assertThat(implied.number("objective")).isGreaterThan(implied.number("nominalObjective"));
    }

    @Test
    void aStaticDesignBuildsOnALeastSquaresFit() {
        Solved fitted = Solving.of("least-squares", """
                {"parameters": {"a": {}, "b": {}}, "data": {"x": [0, 0, 0, 0.1], "y": [1, 1.1, 0.9, 1.2]},
                 "fit": "y ~ a + b*x", "sigma": 0.1}""").solve();
        Solved plan = designing(json("{\"factors\": {\"x\": {\"lower\": 0, \"upper\": 1}}, \"runs\": 2}"))
                .warmStart(fitted)
                .solve();

        assertThat(Requests.column(plan, "point.x")).containsExactly(1);
        // XᵀX = [[6, 2.1], [2.1, 2.01]]
        assertThat(plan.number("standardErrors.b"))
                .isCloseTo(0.1 * Math.sqrt(6 / (6 * 2.01 - 2.1 * 2.1)), within(1e-9));
    }

    @Test
    void onlyAFitCanBeBuiltOn() {
        Solved other = Solving.of("lp", "{\"variables\": {\"x\": {\"lower\": 0}}, \"minimize\": \"x\"}")
                .solve();

        assertThat(designing(NEXT).warmStart(other).refusal()).contains("/options/warmStart", "parameter-estimation");
    }

    private static Solved fit(ObjectNode request) {
        return Solving.of("parameter-estimation", request.toString()).solve();
    }
}
