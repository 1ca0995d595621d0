package io.extremum.problem.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.format.table.Workbooks;
import io.extremum.problem.Solving;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestsTest {
    private static final String LINE = "'parameters': {'a': {}, 'b': {}}, 'fit': 'y ~ a + b*x'";
    private static final String DATA = "'data': {'x': [0, 1, 2, 3], 'y': [1, 3, 4, 8]}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                LINE + ", " + DATA,
                LINE
                        + ", 'data': [{'x': 0, 'y': 1, 'note': 'ok'}, {'y': 3, 'x': '1'}, {'x': 7}, {'x': 2, 'y': 4}, {'x': 3, 'y': 8}]",
                LINE + ", 'data': 'Time (s);Y\\n0;1,0\\n1;3\\n2;4\\n3;8', 'columns': {'x': 'Time (s)'}",
                "'parameters': {'a': {}, 'b': {}}, 'definitions': {'line': 'a + b*x'}, 'residuals': 'y - line', "
                        + DATA,
                "'parameters': {'a': {}, 'b': {}}, 'constants': {'y': [1, 3, 4, 8]}, 'fit': 'y[i] ~ a + b*i for i in 0..3'",
                "'parameters': {'a': {}, 'b': {}}, 'matrix': {'A': [[1, 0], [1, 1], [1, 9], [1, 2], [1, 3]], 'b': [1, 3, null, 4, 8]}"
            })
    void everyWayToWriteALineGivesTheSameFit(String request) {
        Solving.Solved solved = Fits.of(request).solve();
        assertThat(solved.text("method")).isEqualTo("qr");
        assertThat(solved.number("parameters.b")).isCloseTo(2.2, within(1e-13));
        assertThat(solved.number("standardErrors.b")).isCloseTo(Math.sqrt(0.18), within(1e-13));
    }

    @Test
    void readsAnUploadedWorkbook() {
        byte[] file =
                Workbooks.of(Workbooks.row(1, "x", "y") + Workbooks.row(2, "0", "1") + Workbooks.row(3, "2", "6"));
        assertThat(Fits.of(LINE).part("data", file).solve().number("parameters.b"))
                .isCloseTo(2.5, within(1e-13));
    }

    @Test
    void skippedRowsAreCountedAndKeepTheirPlace() {
        Solving.Solved solved = Fits.of(LINE + ", 'data': {'x': [0, 1, null, 3], 'y': [1, null, 4, 7]}")
                .solve();
        assertThat(solved.text("warnings.0")).contains("2 of 4 rows");
        assertThat(solved.number("fitted.1")).isCloseTo(3, within(1e-13));
        assertThat(solved.at("fitted.2").isNull()).isTrue();
        assertThat(solved.at("fitResiduals.1").isNull()).isTrue();
    }

    @Test
    void lagsWriteAnArxModel() {
        double[] u = new Random(1).doubles(30).toArray();
        double[] y = new double[u.length];
        for (int k = 2; k < y.length; k++) {
            y[k] = 0.8 * y[k - 1] - 0.3 * y[k - 2] + 2 * u[k - 1] * u[k - 1];
        }
        Solving.Solved solved = Fits.of(
                        "'parameters': {'a': {'size': 2}, 'b': {}}, 'fit': 'y ~ sum(a[i]*lag(y, i + 1) for i in 0..1) + lag(b*u^2)', 'data': {'u': %s, 'y': %s}"
                                .formatted(Arrays.toString(u), Arrays.toString(y)))
                .option("window", 10)
                .solve();
        assertThat(solved.text("method")).isEqualTo("recursive");
        assertThat(solved.numbers("estimates.a.4")).containsExactly(new double[] {0.8, -0.3}, within(1e-10));
        assertThat(solved.at("estimates.b.3").isNull()).isTrue();
        assertThat(solved.number("parameters.b")).isCloseTo(2, within(1e-12));
    }

    @Test
    void severalFormulasShareParametersAndKeepTheirOwnSigmas() {
        Solving.Solved solved = Fits.of(
                        "'parameters': {'a': {}}, 'fit': ['u ~ a', 'v ~ a'], 'sigma': [1, 0.5], 'data': {'u': [1, 3], 'v': [null, 8]}")
                .solve();
        assertThat(solved.number("parameters.a")).isCloseTo(6, within(1e-13));
        assertThat(solved.number("standardErrors.a")).isCloseTo(Math.sqrt(1 / 6.0), within(1e-13));
        assertThat(solved.number("fitResiduals.1.1")).isCloseTo(2, within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'fit': 'y ~ a', 'data': {'y': [1, 3, 8]}",
                "'matrix': {'A': [[1], [1], [1]], 'b': [1, 3, 8]}",
                "'residuals': ['a - 1 - 2*i for i in 0..1', 'a - 8']"
            })
    void sigmaMayHaveANumberForEachRow(String model) {
        assertThat(Fits.of("'parameters': {'a': {}}, 'sigma': [1, 1, 0.5], " + model)
                        .solve()
                        .number("objective"))
                .isCloseTo(25, within(1e-12));
    }

    @Test
    void aSwitchOnAParameterIsNotTakenForLinear() {
        assertThat(Fits.of("'parameters': {'a': {}}, 'fit': 'y ~ a + sign(a)', " + DATA)
                        .option("method", "qr")
                        .refusal())
                .contains("/options/method", "levenberg-marquardt");
    }

    @Test
    void aWarmStartBeginsAtTheEarlierAnswer() {
        String request = "'parameters': {'a': {'start': 1}, 'k': {'start': 3}}, 'fit': 'y ~ a*exp(k*x)', " + DATA;
        Solving.Solved cold = Fits.of(request).solve();
        assertThat(cold.number("iterations")).isGreaterThan(4);
        assertThat(Fits.of(request).warmStart(cold).solve().number("iterations"))
                .isLessThan(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                LINE + ", 'data': {'x': [1, 2], 'y': [1]} | /data/y: this column has 1",
                LINE + ", 'data': {'x': [1, 2], 'y': [1, 'two']} | /data/y/1",
                LINE + ", 'data': [{'x': 1, 'y': true}] | /data/0/y",
                LINE + ", 'data': {'x': [], 'y': []} | no rows",
                LINE + ", 'data': {'x': [1, null], 'y': [null, 1]} | no row has all",
                LINE + " | /data: there is no table",
                LINE + ", 'data': {'xx': [1], 'y': [1]} | unknown name 'x'",
                LINE + ", " + DATA + ", 'columns': {'x': 'Time'} | /columns/x",
                LINE + ", " + DATA + ", 'sigma': 'x' | /sigma: must be a finite number above 0, but is 0 in row 1",
                LINE + ", " + DATA + ", 'sigma': '1 + a' | must not depend on a parameter",
                LINE + ", " + DATA + ", 'sigma': [1, 2] | /sigma: has 2 entries",
                LINE + ", " + DATA + ", 'constraints': ['a >= x'] | /constraints/0",
                LINE + ", " + DATA + ", 'confidence': 95 | /confidence",
                LINE + ", " + DATA + ", 'profile': ['c'] | /profile/0",
                LINE + ", " + DATA + ", 'predict': {'z': [1]} | /predict: the table has no column 'x'",
                LINE + ", " + DATA + ", 'residuals': 'a' | exactly one",
                LINE + ", " + DATA + ", 'loss': 'absolute', 'options': {'method': 'qr'} | auto, epigraph",
                LINE + ", " + DATA + ", 'options': {'method': 'qr', 'forgetting': 0.9} | /options/forgetting",
                LINE
                        + ", 'data': {'x': [1, 2], 'y': [1, 2]}, 'measurementCovariance': [[1, 2], [2, 1]] | positive definite",
                "'parameters': {'a': {}}, 'fit': 'log(x) ~ a', " + DATA + " | log(0)",
                "'parameters': {'a': {}}, 'fit': 'y ~ a*x + X', " + DATA + " | both be read from one column",
                "'parameters': {'a': {}}, 'fit': 'y ~ lag(a)', " + DATA + " | lags no column",
                "'matrix': {'A': [[1], [2]], 'b': [1]} | /matrix/b"
            })
    void refusesWithThePlaceAndTheCause(String request, String message) {
        assertThat(Fits.of(request).refusal()).contains(message);
    }
}
