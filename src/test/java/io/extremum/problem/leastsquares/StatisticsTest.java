package io.extremum.problem.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.problem.Solving;
import org.junit.jupiter.api.Test;

/** Against the textbook formulas for a straight line through (0, 1), (1, 3), (2, 4) and (3, 8). */
class StatisticsTest {
    private static final String DATA = "'data': {'x': [0, 1, 2, 3], 'y': [1, 3, 4, 8]}";
    private static final String LINE = "'parameters': {'a': {}, 'b': {}}, 'fit': 'y ~ a + b*x', " + DATA;
    /** Student's t for 2 degrees of freedom at 0.975. */
    private static final double T = 0.95 * Math.sqrt(2 / (1 - 0.95 * 0.95));

    private static final double VARIANCE = 0.9;

    @Test
    void describesALine() {
        Solving.Solved solved =
                Fits.of(LINE + ", 'predict': {'x': [1.5, 5]}, 'profile': ['b']").solve();
        double error = Math.sqrt(VARIANCE / 5);
        double[] interval = {2.2 - T * error, 2.2 + T * error};
        assertThat(solved.numbers("confidenceIntervals.b")).containsExactly(interval, within(1e-9));
        assertThat(solved.numbers("profileIntervals.b")).containsExactly(interval, within(1e-6));
        assertThat(solved.number("correlation.0.1")).isCloseTo(-1.5 / Math.sqrt(3.5), within(1e-12));
        assertThat(solved.number("rSquared")).isCloseTo(1 - 1.8 / 26, within(1e-12));
        assertThat(solved.numbers("fitResiduals")).containsExactly(new double[] {0.3, 0.1, -1.1, 0.7}, within(1e-12));
        double deviance = 4 * Math.log(2 * Math.PI * 1.8 / 4) + 4;
        assertThat(solved.number("aic")).isCloseTo(deviance + 6, within(1e-10));
        assertThat(solved.number("bic")).isCloseTo(deviance + 3 * Math.log(4), within(1e-10));
        double leverage = 0.25 + 3.5 * 3.5 / 5;
        assertThat(solved.number("predictions.confidenceUpper.1"))
                .isCloseTo(11.7 + T * Math.sqrt(VARIANCE * leverage), within(1e-8));
        assertThat(solved.number("predictions.predictionLower.1"))
                .isCloseTo(11.7 - T * Math.sqrt(VARIANCE * (1 + leverage)), within(1e-8));
    }

    @Test
    void aProfileFollowsAChangeOfParameterAndMayBeOpen() {
        String request =
                "'parameters': {'a': {}, 'b': {'start': 1}}, 'fit': 'y ~ a + exp(b)*x', 'profile': ['b'], " + DATA;
        double width = T * Math.sqrt(VARIANCE / 5);
        assertThat(Fits.of(request).solve().numbers("profileIntervals.b"))
                .containsExactly(new double[] {Math.log(2.2 - width), Math.log(2.2 + width)}, within(1e-5));
        Solving.Solved open = Fits.of(request + ", 'confidence': 0.99").solve();
        assertThat(open.at("profileIntervals.b.0").isNull()).isTrue();
        assertThat(open.text("warnings.0")).contains("is open");
    }

    @Test
    void aConstraintGivesTheCovarianceOfTheModelWithOneParameterLess() {
        Solving.Solved constrained =
                Fits.of(LINE + ", 'constraints': ['a + 2*b == 5']").solve();
        Solving.Solved reduced = Fits.of("'parameters': {'b': {}}, 'fit': 'y ~ 5 - 2*b + b*x', " + DATA)
                .solve();
        double variance = reduced.number("covariance.0.0");
        assertThat(constrained.numbers("covariance.0"))
                .containsExactly(new double[] {4 * variance, -2 * variance}, within(1e-12));
        assertThat(constrained.number("degreesOfFreedom")).isEqualTo(3);
    }

    @Test
    void aParameterAtItsBoundIsNamedAndHeld() {
        Solving.Solved solved =
                Fits.of(LINE.replace("'b': {}", "'b': {'upper': 2}")).solve();
        assertThat(solved.text("atBound.0")).isEqualTo("b");
        assertThat(solved.at("standardErrors.b").isNull()).isTrue();
        assertThat(solved.number("standardErrors.a")).isCloseTo(Math.sqrt(2.0 / 3 / 4), within(1e-12));
    }

    @Test
    void aProductOfParametersLeavesTheOthersAndThePredictionsTheirErrors() {
        Solving.Solved solved = Fits.of(
                        "'parameters': {'b': {'start': 1}, 'a': {}, 'c': {'start': 3}}, 'fit': 'y ~ a + b*c*x', 'predict': {'x': [1.5]}, "
                                + DATA)
                .solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertThat(solved.at("unidentifiable").toString()).isEqualTo("[\"b\",\"c\"]");
        assertThat(solved.number("standardErrors.a")).isCloseTo(Math.sqrt(VARIANCE * 0.7), within(1e-9));
        assertThat(solved.number("predictions.standardErrors.0")).isCloseTo(Math.sqrt(VARIANCE / 4), within(1e-9));
    }

    @Test
    void correlatedMeasurementsGiveTheGeneralizedMean() {
        // With the covariance [[1, 0.5], [0.5, 4]] the weights are 7/8 and 1/8, and the variance is 15/16.
        Solving.Solved solved = Fits.of(
                        "'parameters': {'a': {}}, 'fit': 'y ~ a', 'data': {'y': [8, null, 16]}, 'measurementCovariance': [[1, 0, 0.5], [0, 1, 0], [0.5, 0, 4]]")
                .solve();
        assertThat(solved.number("parameters.a")).isCloseTo(9, within(1e-12));
        assertThat(solved.number("covariance.0.0")).isCloseTo(15 / 16.0, within(1e-12));
    }
}
