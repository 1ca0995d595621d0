package io.extremum.problem.programming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.input.LimitException;
import io.extremum.problem.Solving.Solved;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
    private static final String GRID = Examples.text("grid");

    @Test
    void findsTheWorkedAnswersForBothSpacings() {
        Solved coarse = Examples.solving(GRID).solve();
        assertThat(coarse.status()).isEqualTo("optimal");
        assertThat(coarse.number("objective")).isEqualTo(3.5);
        assertThat(coarse.numbers("trajectory.u")).containsExactly(-1, -1, 0, 0, 0);
        assertThat(coarse.numbers("values.4")).containsExactly(0, Double.NaN, Double.NaN);
        Solved fine = Examples.solving(GRID.replace("\"spacing\": 1", "\"spacing\": 0.5"))
                .solve();
        assertThat(fine.number("objective")).isEqualTo(3.375);
        assertThat(fine.numbers("trajectory.u"))
                .isIn(new double[] {-1.5, -0.5, 0, 0, 0}, new double[] {-1, -0.5, -0.5, 0, 0});
    }

    @Test
    void aGridThatHoldsTheFreeOptimumFindsItDespiteRounding() {
        Solved solved = Examples.solving(GRID.replace("\"spacing\": 1", "\"points\": 22"))
                .solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertThat(solved.number("objective")).isCloseTo(68.0 / 21, within(1e-12));
    }

    @Test
    void findsTheWorkedInventoryPolicy() {
        Solved solved = Examples.solving(Examples.text("inventory")).solve();
        assertThat(solved.status()).isEqualTo("optimal");
        double[][] values = {{4.9, 3.9, 3.352}, {3.3, 2.3, 1.82}, {1.7, 0.7, 0.9}};
        for (int step = 0; step < 3; step++) {
            assertThat(solved.numbers("values." + step)).containsExactly(values[step], within(1e-12));
            assertThat(solved.numbers("policy.u." + step)).containsExactly(1, 0, 0);
            double left = solved.number("trajectory.x." + step)
                    + solved.number("trajectory.u." + step)
                    - solved.number("trajectory.z." + step);
            assertThat(solved.number("trajectory.x." + (step + 1))).isEqualTo(Math.max(0, left));
        }
    }

    @Test
    void interpolationIsExactForAMultilinearValueButEarnsNoOptimal() {
        String body = """
                {"states": {"x": {"next": "0.3*x + 0.1*y", "initial": 0.77}, "y": {"next": "0.6*y", "initial": 0.41}},
                 "grid": {"x": {"values": [0, 0.1, 0.15, 1]}, "y": {"lower": 0, "upper": 1, "points": 4}},
                 "horizon": {"steps": 2}, "maximize": "5 + final(2*x + y)"}""";
        Solved solved = Examples.solving(body).solve();
        double exact = 5 + 2 * (0.09 * 0.77 + 0.09 * 0.41) + 0.36 * 0.41;
        assertThat(solved.status()).isEqualTo("completed");
        assertThat(solved.number("objective")).isCloseTo(exact, within(1e-12));
        assertThat(solved.number("trajectoryObjective")).isCloseTo(exact, within(1e-12));
        // By the nearest points: (1, 1/3), then (0.15, 1/3), then (0.1, 1/3).
        assertThat(Examples.solving(body)
                        .option("interpolation", "nearest")
                        .solve()
                        .number("objective"))
                .isCloseTo(5.2 + 1.0 / 3, within(1e-12));
    }

    @Test
    void aContinuousModelComesNearTheRiccatiSolution() {
        String model = """
                {"states": {"x": {"rate": "w", "initial": 1, "lower": 0, "upper": 1}}, "algebraics": {"w": {"equation": "w == u"}},
                 "controls": {"u": {"lower": -1, "upper": 0}}, "grid": {"x": {"points": 41}}, "minimize": "integral(x^2 + u^2)",""";
        Solved finite = Examples.solving(model + "\"horizon\": {\"start\": 2, \"end\": 3}}")
                .option("intervals", 10)
                .solve();
        assertThat(finite.number("objective")).isCloseTo(Math.tanh(1), within(3e-3));
        assertThat(finite.number("trajectoryObjective")).isBetween(Math.tanh(1), Math.tanh(1) + 2e-3);
        // With the discount e^(−ρt), P² + ρP = 1.
        double rho = Math.log(2);
        Solved endless = Examples.solving(model + "\"discount\": 0.5}")
                .option("timeStep", 0.1)
                .solve();
        assertThat(endless.number("objective")).isCloseTo((Math.sqrt(rho * rho + 4) - rho) / 2, within(4e-3));
    }

    @Test
    void agreesWithTryingEverySequenceWhenPricesChangeInTime() {
        Random random = new Random(3);
        for (int trial = 0; trial < 10; trial++) {
            int[] price = random.ints(5, 1, 20).toArray();
            double best = Double.NEGATIVE_INFINITY;
            for (int code = 0; code < 243; code++) {
                int charge = 1;
                double gain = 0;
                for (int t = 0, rest = code; t < 5; t++, rest /= 3) {
                    charge += rest % 3 - 1;
                    gain -= charge < 0 || charge > 2 ? 1e9 : Math.pow(0.9, t) * price[t] * (rest % 3 - 1);
                }
                best = charge >= 1 ? Math.max(best, gain) : best;
            }
            Solved solved =
                    Examples.solving("""
                    {"states": {"x": {"next": "x + u", "initial": 1, "lower": 0, "upper": 2}}, "parameters": {"k": {"value": 2}},
                     "controls": {"u": {"levels": [1, 0, -1]}, "p": {"times": [0, 1, 2, 3, 4], "values": %s}},
                     "grid": {"x": {"spacing": 1}}, "horizon": {"steps": 5}, "discount": 0.9,
                     "maximize": "-total(k*p*u)/k", "constraints": ["final(x) >= 1"]}""".formatted(Arrays.toString(price))).solve();
            assertThat(solved.status()).isEqualTo("optimal");
            assertThat(solved.number("objective")).isCloseTo(best, within(1e-10));
            assertThat(solved.number("trajectoryObjective")).isCloseTo(best, within(1e-10));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"value-iteration", "policy-iteration", "q-learning"})
    void statesThatMustLeaveTheGridHaveNoValue(String method) {
        Solved solved = Examples.solving("""
                {"states": {"x": {"next": "2*x + u", "initial": 1, "lower": 0, "upper": 4}}, "controls": {"u": {"levels": [-1, 0]}},
                 "grid": {"x": {"spacing": 1}}, "discount": 0.5, "minimize": "total(u^2)"}""").option("method", method).solve();
        assertThat(solved.number("values.1")).isCloseTo(2, within(1e-7));
        assertThat(solved.numbers("policy.u")).containsExactly(0, -1, Double.NaN, Double.NaN, Double.NaN);
    }

    @Test
    void qLearningOnQuadraticFunctionsFindsTheExactPolicy() {
        String body = Examples.text("q-learning");
        Solved learned = Examples.solving(body).solve();
        Solved exact = Examples.solving(body.replaceFirst("\"basis\".*", ""))
                .option("method", "policy-iteration")
                .solve();
        assertThat(learned.status()).isEqualTo("completed");
        assertThat(learned.numbers("policy.u")).isEqualTo(exact.numbers("policy.u"));
        assertThat(learned.numbers("weights.basis")).hasSize(4);
    }

    @Test
    void aFreeStartIsTheBestPointAndAnUnreachableEndIsInfeasible() {
        assertThat(Examples.solving(GRID.replace("\"initial\": 2, \"final\": 0", "\"final\": 1"))
                        .solve()
                        .numbers("trajectory.x"))
                .containsExactly(1, 1, 1, 1, 1);
        assertThat(Examples.solving(GRID.replace("\"initial\": 2, \"final\": 0", "\"initial\": 1, \"final\": 2"))
                        .solve()
                        .status())
                .isEqualTo("infeasible");
    }

    @Test
    void aCostThatIsUndefinedSomewhereEarnsNoOptimal() {
        Solved solved =
                Examples.solving(GRID.replace("x^2 + u^2", "sqrt(u + 1)")).solve();
        assertThat(solved.status()).isEqualTo("completed");
        assertThat(solved.text("warnings.0")).contains("could not be evaluated");
    }

    @Test
    void costsThatOverflowAreNotTakenForInfeasibility() {
        assertThat(Examples.solving(GRID.replace("0.5*total(x^2 + u^2)", "total(1e308 + x)"))
                        .solve()
                        .status())
                .isEqualTo("numerical-failure");
    }

    @Test
    void aGridTooLargeIsRefusedWithItsSize() {
        assertThatThrownBy(() -> Examples.solving("""
                {"states": {"x": {"size": 3, "next": 0, "lower": 0, "upper": 1}}, "grid": {"x": {"points": 1000}, "x[2]": {"points": 500}},
                 "horizon": {"steps": 1}, "minimize": "total(x[0])"}""").prepare())
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("1000000000 table entries (a grid of 1000 × 1000 × 500 points");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0.5*total(x^2 + u^2) | total(x)*final(x)  | /minimize: dynamic programming needs a sum
            0.5*total(x^2 + u^2) | x + total(u)       | /minimize: dynamic programming needs a sum
            0.5*total(x^2 + u^2) | final(u)           | may use only states
            0.5*total(x^2 + u^2) | integral(u)        | write total
            "final": 0           | "final": 0.5       | /states/x/final: 0.5 is not a point
            "initial": 2         | "initial": 3       | /states/x/initial: 3 lies outside
            "lower": -2,         | "guess": 0,        | /grid/u: 'u' needs a finite range
            "x": {"spacing": 1}  | "x": {"spacing": 0.3} | /grid/x/spacing: 0.3 does not divide
            "x": {"spacing": 1}  | "X": {"spacing": 1}   | did you mean 'x'
            "horizon"            | "constraints": ["total(u) <= 1"], "horizon" | /constraints/0: to limit total
            "horizon"            | "disturbances": {"u": {"values": [1]}}, "horizon" | /disturbances/u
            "horizon"            | "disturbances": {"z": {"values": [1], "probabilities": [0.5]}}, "horizon" | /disturbances/z/probabilities
            """)
    void refusalsNameThePlace(String old, String changed, String expected) {
        assertThat(Examples.solving(GRID.replace(old, changed)).refusal()).contains(expected);
    }
}
