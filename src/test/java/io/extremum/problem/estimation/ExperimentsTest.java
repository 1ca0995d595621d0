package io.extremum.problem.estimation;

import static io.extremum.problem.estimation.Fits.DECAY;
import static io.extremum.problem.estimation.Fits.assertClose;
import static io.extremum.problem.estimation.Fits.closedForm;
import static io.extremum.problem.estimation.Fits.data;
import static io.extremum.problem.estimation.Fits.decayData;
import static io.extremum.problem.estimation.Fits.optimal;
import static io.extremum.problem.estimation.Fits.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.problem.Solving.Solved;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExperimentsTest {
    private static final String OFFSETS = """
            "states": {"x": {"rate": "-k*x"}}, "observables": {"y": {"expression": "x + b"}},
            "parameters": {"b": {"lower": 0, "perExperiment": true}, "k": {"start": 1}}""";

    private static final String TABLE =
            "run,t,y\n7,1,1.1\n9,1,2.0\n7,2,0.62\n9,2,0.98\n7,3,0.35\n9,3,0.46\n7,5,0.17\n9,5,0.08\n";

    private static List<String> experiments(int count, double noise) {
        return IntStream.range(0, count)
                .mapToObj(e -> "{"
                        + data("y", 6, 1, t -> (1 + e % 5) * Math.exp(-0.6 * t) + 0.1 * (1 + e % 3), noise, e) + "}")
                .toList();
    }

    private static Solved split() {
        return optimal(
                request(OFFSETS, "\"experimentColumn\": \"run\"").part("data", TABLE.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void sharedAndOwnUnknownsAgreeWithOneDenseFit() {
        Solved wanted = closedForm(
                "{\"b\": {\"size\": 2, \"lower\": 0}, \"k\": {\"start\": 1}, \"a\": {\"size\": 2, \"start\": 1}}",
                "y ~ if(run < 8, a[0]*exp(-k*t) + b[0], a[1]*exp(-k*t) + b[1])",
                "\"data\": \"" + TABLE.replace("\n", "\\n") + "\"");
        Solved got = split();
        assertClose(got.numbers("parameters.b"), wanted.numbers("parameters.b"), 1e-6);
        assertClose(got.numbers("initialValues.x"), wanted.numbers("parameters.a"), 1e-7);
        assertClose(got.numbers("initialValueErrors.x"), wanted.numbers("standardErrors.a"), 1e-6);
        assertClose(got.number("covariance.0.2"), wanted.number("covariance.0.2"), 1e-6);
        assertThat(got.at("atBound").toString()).isEqualTo("[\"b[1]\"]");
        assertThat(got.at("experiments").toString()).isEqualTo("[\"7\",\"9\"]");
    }

    @Test
    void rowsGoToTheExperimentThatTheyName() {
        Solved got = optimal("""
                "states": {"x": {"rate": "k*c", "initial": 0}}, "parameters": {"k": {}}, "constants": {"c": 1},
                "experiments": [{"name": "warm", "constants": {"c": 3}}, {"name": "cold"}], "experimentColumn": "batch",
                "data": "Batch,t,x\\ncold,1,2\\nwarm,1,6\\ncold,2,4"
                """);
        assertClose(got.numbers("fitted.x"), new double[] {6, 2, 4}, 1e-9);
        assertThat(got.at("warnings")).isEmpty();
    }

    @Test
    void theOrderOfExperimentsDoesNotMatter() {
        List<String> experiments = new ArrayList<>(experiments(12, 0.01));
        Solved forward = optimal(OFFSETS, "\"experiments\": " + experiments);
        Collections.reverse(experiments);
        Solved backward = optimal(OFFSETS, "\"experiments\": " + experiments);
        assertClose(backward.number("standardErrors.k"), forward.number("standardErrors.k"), 1e-7);
        assertClose(backward.number("parameters.b.0"), forward.number("parameters.b.11"), 1e-7);
    }

    @Test
    void manyExperimentsKeepTheSharedErrorsAndRepeatExactly() {
        List<String> four = experiments(4, 0.01);
        String copies = "\"experiments\": "
                + Collections.nCopies(100, four).stream().flatMap(List::stream).toList();
        Solved few = optimal(OFFSETS, "\"sigma\": 0.01, \"experiments\": " + four);
        Solved many = optimal(OFFSETS, "\"sigma\": 0.01", copies);
        assertClose(many.number("parameters.k"), few.number("parameters.k"), 1e-7);
        assertClose(many.number("standardErrors.k"), few.number("standardErrors.k") / 10, 1e-6);
        assertThat(many.number("degreesOfFreedom")).isEqualTo(400 * 6 - 801);
        assertThat(many.at("warnings").toString()).contains("only the shared parameters");
        assertThat(optimal(OFFSETS, "\"sigma\": 0.01", copies).at("parameters")).isEqualTo(many.at("parameters"));
    }

    @Test
    void aConstraintHoldsInEveryExperimentAndItsDualIsTheRateOfChange() {
        DoubleUnaryOperator objective = side -> constrained(side).number("objective");
        Solved got = constrained(0.05);
        assertThat(Arrays.stream(got.numbers("parameters.b")).max().orElseThrow() * got.number("parameters.k"))
                .isCloseTo(0.05, within(1e-10));
        assertClose(
                got.number("duals.c0"),
                (objective.applyAsDouble(0.0501) - objective.applyAsDouble(0.0499)) / 2e-4,
                1e-4);
    }

    private static Solved constrained(double side) {
        return optimal(
                OFFSETS, "\"experiments\": " + experiments(3, 0.01), "\"constraints\": [\"b*k <= " + side + "\"]");
    }

    @Test
    void aPlannedExperimentWithDataIsValidInput() {
        DoubleUnaryOperator truth = t -> 2 + 0.5 * 3 * (Math.min(t, 1.5) - 2 * Math.max(0, t - 1.5));
        Solved got = optimal("""
                "states": {"x": {"rate": "k*gain*u", "initial": 0}}, "parameters": {"k": {"value": 1}},
                "factors": {"gain": {"lower": 1, "upper": 5}}, "controls": {"u": {"lower": -2, "upper": 2}},
                "experiments": [{"factors": {"gain": 3}, "initial": {"x": 2}, "samples": {"x": [1, 2, 3]},
                                 "trajectory": {"t": [0, 1.5, 3], "u": [1, -2, -2], "x": [2, 6.5, -2.5]},""" + data("x", 3, 1, truth, 0, 0) + "}]");
        assertClose(got.number("parameters.k"), 0.5, 1e-9);
    }

    @Test
    void aWarmStartBeginsAtTheEarlierAnswer() {
        Solved first = optimal(request(DECAY, decayData()).option("method", "single-shooting"));
        Solved again = optimal(
                request(DECAY, decayData()).option("method", "single-shooting").warmStart(first));
        assertThat(first.history().get(0).objective()).isGreaterThan(2 * first.number("objective"));
        assertClose(again.history().get(0).objective(), first.number("objective"), 1e-4);
    }
}
