package io.extremum.problem.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.extremum.engine.input.LimitException;
import io.extremum.problem.Solving;
import io.extremum.problem.Solving.Solved;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NlpKindTest {
    private static Solving nlp(String json) {
        return Solving.of("nlp", json.replace('\'', '"'));
    }

    private static Solving example(String name) {
        return Solving.of("nlp", Path.of("examples/nlp", name));
    }

    @Test
    void theBestCanIsAsHighAsItIsWide() {
        Solved can = example("can.json").solve();
        double radius = Math.cbrt(330 / (2 * Math.PI));
        assertThat(can.status()).isEqualTo("optimal");
        assertThat(can.text("message")).contains("local");
        assertEquals(radius, can.number("variables.r"), 1e-6);
        assertEquals(2 * radius, can.number("variables.h"), 1e-6);
        assertEquals(2 / radius, can.number("duals.volume"), 1e-6);
    }

    /** The objective is ∓exp(x), pressed against x = 1, so each rate is ∓e or its negative. */
    @ParameterizedTest
    @CsvSource({
        "maximize, exp(x), x <= 1, 1",
        "minimize, -exp(x), x <= 1, -1",
        "maximize, exp(x), 1 >= x, -1",
        "maximize, exp(x), x == 1, 1",
        "maximize, exp(x), x <= y, 1",
        "maximize, exp(x), -5 <= x <= 1, 1",
        "maximize, exp(x), y >= x >= -y, 1",
        "minimize, exp(x), y <= x <= 3*y, 1"
    })
    void aDualIsTheRateAsTheRightHandOrActiveSideRises(String sense, String objective, String constraint, int sign) {
        Solved solved = nlp("{'variables': {'x': {}, 'y': {'lower': 1, 'upper': 1}}, '%s': '%s', 'constraints': ['%s']}"
                        .formatted(sense, objective, constraint))
                .solve();
        assertEquals(Math.E, Math.abs(solved.number("objective")), 1e-6);
        assertEquals(sign * Math.E, solved.number("duals.c0"), 1e-6);
    }

    @Test
    void resultsTakeTheShapesOfTheRequest() {
        Solved solved = nlp("""
                {'variables': {'m': {'size': [2, 3], 'upper': [[9, 9, 9], [9, 9, 1]]}, 'idle': {}},
                 'maximize': 'sum(exp(m[i][j]) for i in 0..1 for j in 0..2)',
                 'constraints': {'cap': 'm[i][j] <= i + j for i in 0..1 for j in 0..2', 'none': 'm[0][0] <= 0 for i in 1..0'}}""").solve();
        assertArrayEquals(new double[] {1, 2, 1}, solved.numbers("variables.m.1"), 1e-6);
        assertArrayEquals(new double[] {0, 0, Math.E}, solved.numbers("reducedCosts.m.1"), 1e-5);
        assertArrayEquals(
                new double[] {1, Math.E, Math.exp(2), Math.E, Math.exp(2), 0}, solved.numbers("duals.cap"), 1e-5);
        assertThat(solved.at("duals.none").toString()).isEqualTo("[]");
        assertThat(solved.text("warnings.0")).endsWith("depends on 'idle'");
    }

    @ParameterizedTest
    @CsvSource({
        "maximize, 3*x + 1, as a linear program, 7, 3",
        "maximize, 5 - (x - 3)^2, as a convex quadratic program, 4, 2",
        "maximize, (x + 1)^2, local, 9, 6"
    })
    void onlyALinearOrConvexQuadraticProblemGoesToTheConvexSolver(
            String sense, String objective, String message, double best, double dual) {
        Solved solved = nlp("{'variables': {'x': {'lower': 0}}, '%s': '%s', 'constraints': ['x + 1 <= 3']}"
                        .formatted(sense, objective))
                .solve();
        assertThat(solved.text("message")).contains(message);
        assertEquals(best, solved.number("objective"), 1e-6);
        assertEquals(dual, solved.number("duals.c0"), 1e-6);
    }

    @Test
    void aQuadraticFarFromTheOriginLosesNoDigitsByBeingMultipliedOut() {
        Solved solved = nlp("""
                {'variables': {'x': {}, 'y': {'lower': 0}}, 'minimize': '(x - 1e8 - 0.3)^2 + (y - 2)^2 + 1',
                 'constraints': ['x + y <= 1e8']}""").solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertEquals(3.645, solved.number("objective"), 1e-6);
        assertEquals(0.85, solved.number("variables.y"), 1e-6);
        assertEquals(-2.3, solved.number("duals.c0"), 1e-6);
    }

    /** The error of degree 7 on 9 points lies along (1, −8, 28, −56, 70, …), whose squared length is 12870. */
    @ParameterizedTest
    @CsvSource({"0", "100"})
    void anIllConditionedSumOfSquaresIsSolvedAsWritten(int level) {
        Solved solved = nlp("""
                {'variables': {'c': {'size': 8}},
                 'minimize': 'sum((sum(c[k]*(i + 5)^k for k in 0..7) - if(i == 4, 1, 0) - %d)^2 for i in 0..8)'}""".formatted(level)).solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertEquals(70.0 * 70 / 12870, solved.number("objective"), 1e-6);
    }

    @Test
    void aQuadraticThatIsTrulyUnboundedIsReportedSo() {
        Solved solved = nlp("{'variables': {'x': {}, 'y': {}}, 'maximize': 'x/1000 - (x/3 - y - 50)^2'}")
                .solve();
        assertThat(solved.status()).isEqualTo("unbounded");
        assertThat(solved.text("message")).contains("convex quadratic");
    }

    /** Each starts at 0, where the derivative that the formula gives is 0. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -abs(x)                 | -1
            -max(0, x)              | -1
            if(x < 0, x, 0)         | -1
            -sqrt(x^2 + y^2)        | -1.4142135624
            -abs(x) - 2*abs(y)      | -3
            log(1 + abs(x)) + y^2   | 0
            """)
    void aKinkPassesForAnOptimumOnlyIfNothingBesideItIsBetter(String objective, double best) {
        Solved solved =
                nlp("{'variables': {'x': {'lower': -1, 'upper': 1}, 'y': {'lower': -1, 'upper': 1}}, 'minimize': '%s'}"
                                .formatted(objective))
                        .solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertEquals(best, solved.number("objective"), 1e-6);
        assertThat(solved.at("warnings").toString().contains("kink")).isEqualTo(best == 0);
    }

    @Test
    void aValueThatIsNeverDefinedIsTraced() {
        Solved solved = nlp("""
                {'variables': {'h': {'size': 3, 'lower': [1, 1, -2], 'upper': [2, 2, -2]}}, 'minimize': 'h[0]',
                 'constraints': {'flow': 'log(h[i]) <= 5 for i in 1..2'}}""").solve();
        assertThat(solved.status()).isEqualTo("numerical-failure");
        assertThat(solved.text("message")).contains("in the constraint 'flow[2]', log(-2) is undefined at h[2] = -2");
    }

    @Test
    void aWarmStartMatchesByNameAndSavesIterations() {
        Solved cold = example("hanging-chain.json").solve();
        Solved warm = example("hanging-chain.json").warmStart(cold).solve();
        assertThat(warm.status()).isEqualTo("optimal");
        assertThat(warm.number("iterations")).isLessThan(cold.number("iterations") / 2);

        Solved left = nlp("{'variables': {'x': {'start': -2}}, 'minimize': '(x^2 - 1)^2'}")
                .solve();
        Solved next =
                nlp("{'variables': {'z': {'start': 2}, 'x': {'start': 2}}, 'minimize': '(x^2 - 4)^2 + (z^2 - 1)^2'}")
                        .warmStart(left)
                        .solve();
        assertEquals(-2, next.number("variables.x"), 1e-6);
        assertEquals(1, next.number("variables.z"), 1e-6);
        assertThat(next.text("warnings.0")).contains("'z'");
        assertThat(example("can.json").warmStart(left).refusal()).startsWith("/options/warmStart");
    }

    @Test
    void severalStartsListTheDistinctOptima() {
        Solved solved = example("several-starts.json").solve();
        assertThat(solved.at("optima").size()).isEqualTo(4);
        assertEquals(-3.78, solved.number("variables.x"), 0.01);
        assertEquals(solved.number("variables.x"), solved.number("optima.0.variables.x"));
    }

    @Test
    void aFileIsAnsweredInItsOwnOrder() {
        Solved solved = example("rectangle-in-circle.nl").solve();
        assertArrayEquals(new double[] {Math.sqrt(0.5), Math.sqrt(0.5)}, solved.numbers("variables.x"), 1e-6);
        assertArrayEquals(new double[] {2}, solved.numbers("duals.rows"), 1e-6);
    }

    @Test
    void theWarmUpProblemsAreSolved() {
        assertThat(WarmUp.BODIES.stream()
                        .map(body -> Solving.of("nlp", body).solve().status()))
                .containsOnly("optimal");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'x': {'integer': true}}                            | /variables/x/integer: 'nlp' takes only continuous
            }                                                  | /variables: at least one
            'x': {}}, 'minimize': 'x', 'maximize': 'x'         | /maximize: give 'minimize' or 'maximize', not both
            'x': {'size': 2.5}}                                | /variables/x/size: must be a whole number
            'x': {'start': [1, 2]}}                            | /variables/x/start: has the shape [2], but no 'size'
            'x': {'size': [2, 1], 'lower': [[1, 2]]}}          | /variables/x/lower: has the shape [1, 2], but the size is [2, 1]
            'x y': {}}                                         | /variables/x y: 'x y' cannot be a name
            'x': {}}, 'constants': {'x': 1}                    | /variables/x: the name 'x' is also declared at /constants/x
            'x': {}}, 'constants': {'c': [1, null]}            | /constants/c: a constant must not hold null
            'x': {}}, 'definitions': {'unused': 'z'}           | /definitions/unused: unknown name 'z'
            'x': {}}, 'constraints': ['x <= 1', 7]             | /constraints/1: expected a constraint
            'x': {}}, 'constraints': {'a': 'x <= 1', 'a': 'x'} | /constraints/a: the field 'a' is repeated
            'x': {}}, 'constraints': ['x <= q', 'x >']         | did you mean 'x'?; /constraints/1: expected a number
            'x': {}}, 'options': {'starts': 0}                 | /options/starts: must lie between 1 and 1000
            """)
    void aFaultyRequestIsRefusedWithItsPlace(String rest, String fault) {
        assertThat(nlp("{'variables': {" + rest + "}").refusal()).contains(fault);
    }

    @Test
    void aDeclaredSizeIsCheckedBeforeMemoryIsTaken() {
        assertThatThrownBy(nlp("{'variables': {'x': {'size': [2e9, 2e9]}}}")::prepare)
                .isInstanceOf(LimitException.class)
                .hasMessageStartingWith("/variables/x/size");
    }
}
