package io.extremum.problem.estimation;

import static io.extremum.problem.estimation.Fits.DECAY;
import static io.extremum.problem.estimation.Fits.assertClose;
import static io.extremum.problem.estimation.Fits.closedForm;
import static io.extremum.problem.estimation.Fits.data;
import static io.extremum.problem.estimation.Fits.decayData;
import static io.extremum.problem.estimation.Fits.optimal;
import static io.extremum.problem.estimation.Fits.request;
import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.problem.Solving.Solved;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A model with a closed form must give what least-squares gives for that form. */
class ClosedFormsTest {
    private static final String PARAMETERS = "{\"k\": {\"start\": 1}, \"a\": {\"start\": 1}}";
    private static final String FIT = "x ~ a*exp(-k*t)";

    @ParameterizedTest
    @ValueSource(strings = {"multiple-shooting", "single-shooting", "collocation"})
    void allStatisticsAgree(String method) {
        String extras = "\"profile\": [\"k\"], \"predict\": {\"t\": [7, 0.2]}, \"confidence\": 0.9";
        Solved wanted = closedForm(PARAMETERS, FIT, decayData(), extras);
        Solved got = optimal(request(DECAY, decayData(), extras).option("method", method));
        assertThat(got.text("method")).isEqualTo(method);
        for (String path : List.of(
                "objective",
                "parameters.k",
                "standardErrors.k",
                "covariance.0.0",
                "aic",
                "bic",
                "rSquared",
                "rank",
                "degreesOfFreedom")) {
            assertClose(got.number(path), wanted.number(path), 1e-6);
        }
        assertClose(got.number("initialValues.x"), wanted.number("parameters.a"), 1e-7);
        assertClose(got.number("initialValueErrors.x"), wanted.number("standardErrors.a"), 1e-6);
        assertClose(got.numbers("confidenceIntervals.k"), wanted.numbers("confidenceIntervals.k"), 1e-6);
        assertClose(got.numbers("profileIntervals.k"), wanted.numbers("profileIntervals.k"), 1e-6);
        assertClose(got.numbers("fitted.x"), wanted.numbers("fitted"), 1e-7);
        assertClose(got.numbers("fitResiduals.x"), wanted.numbers("fitResiduals"), 1e-5);
        for (String band : List.of("values", "standardErrors", "confidenceUpper", "predictionLower")) {
            assertClose(got.numbers("predictions.x." + band), wanted.numbers("predictions." + band), 1e-6);
        }
        double[] course = Arrays.stream(got.numbers("trajectories.0.t"))
                .map(t -> wanted.number("parameters.a") * Math.exp(-wanted.number("parameters.k") * t))
                .toArray();
        assertThat(course.length).isGreaterThan(100);
        assertClose(got.numbers("trajectories.0.x"), course, 1e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"huber", "soft-l1", "cauchy", "absolute", "maximum"})
    void everyLossAgrees(String loss) {
        String data = data("x", 12, 0.5, t -> 2 * Math.exp(-0.7 * t) + (t == 2 ? 0.6 : 0), 0.02, 2);
        String fields = "\"loss\": \"%s\", \"lossScale\": 0.03".formatted(loss);
        Solved wanted = closedForm(PARAMETERS, FIT, data, fields);
        Solved got = optimal(DECAY, data, fields);
        assertClose(got.number("objective"), wanted.number("objective"), 1e-7);
        assertClose(got.number("parameters.k"), wanted.number("parameters.k"), 1e-6);
        assertClose(got.number("residualSumOfSquares"), wanted.number("residualSumOfSquares"), 1e-5);
        if (!wanted.at("standardErrors.k").isNull()) {
            assertClose(got.number("standardErrors.k"), wanted.number("standardErrors.k"), 1e-5);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k^2 >= 0.64                 | k^2 >= 0.64                  | multiple-shooting
            k <= 5                      | k <= 5                       | multiple-shooting
            initial(x) + k == 2.5       | a + k == 2.5                 | single-shooting
            at(1.2, x) >= 0.5*initial(x) | a*exp(-1.2*k) >= 0.5*a      | collocation
            integral(x) <= 2.5          | a*(1 - exp(-5*k))/k <= 2.5   | multiple-shooting
            x >= 0.1                    | a*exp(-5*k) >= 0.1           | multiple-shooting
            x >= 0.1                    | a*exp(-5*k) >= 0.1           | collocation
            """)
    void constraintsGiveTheSameMinimumDualAndErrors(String written, String closed, String method) {
        Solved wanted = closedForm(PARAMETERS, FIT, decayData(), "\"constraints\": [\"%s\"]".formatted(closed));
        Solved got = optimal(request(DECAY, decayData(), "\"constraints\": [\"%s\"]".formatted(written))
                .option("method", method));
        assertClose(got.number("objective"), wanted.number("objective"), 1e-6);
        assertClose(got.number("duals.c0"), wanted.number("duals.c0"), 1e-5);
        assertClose(got.number("initialValueErrors.x"), wanted.number("standardErrors.a"), 1e-5);
        assertThat(got.number("degreesOfFreedom")).isEqualTo(wanted.number("degreesOfFreedom"));
    }

    @Test
    void aStatesBoundAndFinalValueAreEnforced() {
        Solved wanted = closedForm(PARAMETERS, FIT, decayData(), "\"constraints\": [\"a*exp(-5*k) == 0.1\"]");
        for (String side : List.of("lower", "final")) {
            Solved got = optimal(DECAY.replace("\"-k*x\"", "\"-k*x\", \"" + side + "\": 0.1"), decayData());
            assertClose(got.number("parameters.k"), wanted.number("parameters.k"), 1e-7);
        }
    }

    @Test
    void aLimitInsideThePathHoldsAtEveryReportedTime() {
        Solved got = optimal(DECAY, decayData(), "\"constraints\": [\"t*x <= 0.9\"]");
        double[] t = got.numbers("trajectories.0.t");
        double[] x = got.numbers("trajectories.0.x");
        assertClose(
                IntStream.range(0, t.length).mapToDouble(k -> t[k] * x[k]).max().orElseThrow(), 0.9, 1e-8);
    }

    @Test
    void aSigmaMayUseTheMeasurementAndOtherColumns() {
        String table = "\"data\": \"t,x,floor\\n1,1.02,0.01\\n2,0.47,0.03\\n3,0.26,0.01\\n4,,\\n5,0.05,0.02\"";
        String sigma = "\"sigma\": \"floor + 0.02*x\"";
        Solved wanted = closedForm(PARAMETERS, FIT, table, sigma);
        Solved got = optimal(DECAY, table, sigma);
        assertClose(got.number("objective"), wanted.number("objective"), 1e-7);
        assertClose(got.number("standardErrors.k"), wanted.number("standardErrors.k"), 1e-6);
        assertThat(got.at("warnings")).isEmpty();
    }

    @Test
    void theLogScaleKeepsTheMinimumAndMakesTheIntervalGeometric() {
        Solved wanted = closedForm(PARAMETERS, FIT, decayData());
        Solved got = optimal(DECAY.replace("\"start\": 1", "\"start\": 1e-5, \"scale\": \"log\""), decayData());
        assertClose(got.number("standardErrors.k"), wanted.number("standardErrors.k"), 1e-6);
        double[] ends = got.numbers("confidenceIntervals.k");
        assertClose(Math.sqrt(ends[0] * ends[1]), wanted.number("parameters.k"), 1e-7);
    }

    @Test
    void theLogarithmOfAStateIsFittedOverThirteenDecades() {
        String data = data("y", 30, 1, t -> -t, 0.1, 3);
        Solved wanted = closedForm(PARAMETERS, "y ~ a - k*t", data);
        Solved got = optimal(request(DECAY, data, "\"observables\": {\"y\": {\"expression\": \"log(x)\"}}")
                .option("method", "multiple-shooting"));
        assertClose(got.number("objective"), wanted.number("objective"), 1e-7);
    }

    @Test
    void theTimeOfASwitchIsEstimated() {
        String data = data("x", 20, 0.3, t -> Math.min(t, 2.2), 0.01, 4);
        Solved wanted = closedForm("{\"s\": {\"start\": 2.2}}", "x ~ min(t, s)", data);
        Solved got = optimal(
                "\"states\": {\"x\": {\"rate\": \"if(t < s, 1, 0)\", \"initial\": 0}}, \"parameters\": {\"s\": {\"start\": 1}}",
                data);
        assertClose(got.number("parameters.s"), wanted.number("parameters.s"), 1e-8);
    }

    @Test
    void discreteTimeIsFitted() {
        String data = data("x", 12, 1, t -> 3 * Math.pow(0.8, t), 0.02, 5);
        Solved wanted = closedForm(PARAMETERS, "x ~ a*k^t", data);
        Solved got = optimal(DECAY.replace("\"rate\": \"-k*x\"", "\"next\": \"k*x\""), data);
        assertClose(got.number("standardErrors.k"), wanted.number("standardErrors.k"), 1e-7);
    }

    @ParameterizedTest
    @CsvSource({"1e-9, 1e6", "1e12, 1e-5", "1, 1e-9"})
    void unitsDoNotMatter(double amount, double time) {
        Solved plain = optimal(DECAY, decayData());
        Solved scaled = optimal(
                DECAY.replace("\"start\": 1", "\"start\": " + 1 / time),
                data("x", 10, 0.5 * time, t -> 2 * amount * Math.exp(-0.7 * t / time), 0.02 * amount, 1));
        assertClose(scaled.number("parameters.k") * time, plain.number("parameters.k"), 1e-7);
        assertClose(scaled.number("initialValueErrors.x") / amount, plain.number("initialValueErrors.x"), 1e-6);
    }
}
