package io.extremum.problem.scenario;

import static io.extremum.problem.scenario.Requests.nlp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.extremum.problem.Solving.Solved;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NlpScenariosTest {
    /** Only the demand of 10 binds the size: 3 = 2(10 − size). */
    private static final String PLANT = """
            {'variables': {'size': {'lower': 0, 'start': 1}, 'made': {'start': 0.5, 'perScenario': true}},
             'constants': {'demand': 1}, 'minimize': 'size + (demand - made)^2', 'constraints': {'limit': 'made <= size'},
             'scenarios': [{'name': 'day', 'over': {'demand': [3, 8, 10]}}]%s}""";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "auto",
                "interior-point",
                "sqp",
                "filter-sqp",
                "augmented-lagrangian",
                "l1-penalty",
                "reduced-gradient"
            })
    void everyMethodFindsTheDesignAndItsDuals(String method) {
        for (boolean quasiNewton : new boolean[] {false, true}) {
            Solved solved = nlp(PLANT.formatted(""))
                    .option("method", method)
                    .option("quasiNewton", quasiNewton)
                    .solve();
            assertThat(solved.status()).isEqualTo("optimal");
            assertThat(solved.at("variables").propertyNames()).containsExactly("size");
            assertThat(solved.number("variables.size")).isCloseTo(8.5, within(1e-6));
            assertThat(solved.number("scenarios.day-1.variables.made")).isCloseTo(8, within(1e-6));
            assertThat(solved.number("scenarios.day-2.objective")).isCloseTo(10.75, within(1e-5));
            assertThat(solved.number("scenarios.day-2.duals.limit")).isCloseTo(-3, within(1e-5));
            assertThat(solved.number("duals.limit")).isCloseTo(-3, within(1e-5));
        }
    }

    @ParameterizedTest
    @CsvSource({"minimize, 1", "maximize, -1", "minimize, 1e-9", "minimize, 1e9"})
    void theWorstCaseWeighsItsScenariosAtAnyScale(String sense, double unit) {
        Solved solved = nlp("""
                {'variables': {'x': {}}, 'constants': {'at': 0}, '%s': '%s*(x - at)^2', 'aggregate': 'worst-case',
                 'scenarios': [{'weight': 4}, {'constants': {'at': 3}}, {'weight': 0, 'constants': {'at': 99}}]}""".formatted(sense, unit)).solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertThat(solved.number("variables.x")).isCloseTo(1, within(1e-6));
        assertThat(solved.number("objective")).isCloseTo(4 * unit, withinPercentage(1e-4));
        assertThat(solved.number("scenarios.scenario0.objective")).isCloseTo(unit, withinPercentage(1e-3));
    }

    @Test
    void aScenarioThatIsNotTheWorstStillDoesItsBest() {
        Solved solved = nlp(PLANT.formatted(", 'aggregate': 'worst-case'")).solve();
        assertThat(solved.number("objective")).isCloseTo(9.75, within(1e-6));
        assertThat(solved.number("scenarios.day-0.variables.made")).isCloseTo(3, within(1e-6));
        assertThat(solved.number("scenarios.day-0.objective")).isCloseTo(9.5, within(1e-6));
    }

    @Test
    void soDoesOneThatMerelyTiesWithTheWorst() {
        Solved solved = nlp("""
                {'variables': {'y': {'lower': 0, 'start': 5, 'perScenario': true}}, 'constants': {'least': 0}, 'minimize': 'y',
                 'constraints': ['y >= least'], 'aggregate': 'worst-case', 'scenarios': [{'name': 's', 'over': {'least': [1, 5]}}],
                 'options': {'method': 'sqp'}}""").solve();
        assertThat(solved.number("objective")).isCloseTo(5, within(1e-8));
        assertThat(solved.number("scenarios.s-0.objective")).isCloseTo(1, within(1e-7));
    }

    /** All three say that the x, which want to be 1, 2 and 6, sum to 6; so each gives up 1. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2*across(x) - across(1) <= 9 | -1",
                "across(x)^2/across(1) <= 12 | -0.5",
                "across(abs(x + 1)) <= 9 | -2"
            })
    void aCouplingMayBeAnyFunctionOfSums(String coupling, double dual) {
        Solved solved = nlp("""
                {'variables': {'x': {'perScenario': true}}, 'constants': {'wish': 0}, 'minimize': '(x - wish)^2',
                 'scenarios': [{'name': 's', 'over': {'wish': [1, 2, 6]}}], 'coupling': {'sum': '%s'}}""".formatted(coupling)).solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertThat(solved.number("objective")).isCloseTo(3, within(1e-6));
        assertThat(solved.number("scenarios.s-2.variables.x")).isCloseTo(5, within(1e-6));
        assertThat(solved.number("duals.sum")).isCloseTo(dual, within(1e-6));
    }

    @Test
    void anEquationInSharedVariablesIsKeptOnce() {
        Solved solved = nlp("""
                {'variables': {'x': {'size': 2, 'start': 1}}, 'constants': {'k': 0}, 'maximize': 'k*x[0] + 2*x[1]',
                 'constraints': {'circle': 'x[0]^2 + x[1]^2 == 1'}, 'scenarios': [{'over': {'k': [1, 2]}}],
                 'options': {'secondOrder': true}}""").solve();
        assertThat(solved.numbers("variables.x")).containsExactly(new double[] {0.6, 0.8}, within(1e-7));
        assertThat(solved.number("duals.circle")).isCloseTo(2.5, within(1e-6));
        assertThat(solved.at("secondOrder.constraintQualification").booleanValue())
                .isTrue();
        assertThat(solved.text("secondOrder.finding")).isEqualTo("strict-optimum");
    }

    @Test
    void aGridRunsItsLastConstantFastestAndMayWeighByThem() {
        Solved solved = nlp("""
                {'variables': {'x': {}}, 'constants': {'a': 0, 'b': 0}, 'minimize': 'cosh(x - a)', 'options': {'method': 'bfgs'},
                 'scenarios': [{'name': 'g', 'weight': '1/b', 'over': {'a': {'from': 0.3, 'to': 0, 'step': 0.1},
                                                         'b': {'from': 1, 'to': 100, 'count': 3, 'spacing': 'log'}}}]}""").solve();
        assertThat(solved.at("scenarios").size()).isEqualTo(12);
        assertThat(solved.at("scenarios.g-4.constants").toString()).isEqualTo("{\"a\":0.2,\"b\":10.0}");
        assertThat(solved.at("scenarios.g-11.constants").toString()).isEqualTo("{\"a\":0.0,\"b\":100.0}");
        assertThat(solved.number("scenarios.g-4.weight")).isEqualTo(0.1);
        assertThat(solved.number("variables.x")).isCloseTo(0.15, within(1e-7));
    }

    @Test
    void aSweepKeepsTheDesignAndChoosesTheRest() {
        Solved solved = nlp(PLANT.formatted("""
                , 'sweep': [{'name': 'load', 'over': {'demand': [2, 8.5, 12]}},
                            {'name': 'firm', 'constraints': ['demand <= made <= size'], 'over': {'demand': [8, 9]}}]""")).solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertThat(solved.numbers("sweep.load.constants.demand")).containsExactly(2, 8.5, 12);
        assertThat(solved.numbers("sweep.load.objective"))
                .containsExactly(new double[] {8.5, 8.5, 20.75}, within(1e-6));
        assertThat(solved.number("sweep.load.own.0.made")).isCloseTo(2, within(1e-6));
        assertThat(solved.at("sweep.firm.status").toString()).isEqualTo("[\"optimal\",\"infeasible\"]");
        assertThat(solved.at("sweep.firm.objective.1").isNull()).isTrue();
        assertThat(solved.text("warnings.0")).contains("1 of the sweep's 5 points", "'firm-1'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "sqp", "augmented-lagrangian"})
    void aSweepAcceptsTheScenarioThatTheDesignOnlyJustMeets(String method) {
        Solved solved = nlp("""
                {'variables': {'size': {'start': 1}, 'made': {'start': 1, 'perScenario': true}}, 'constants': {'demand': 1},
                 'minimize': 'size + made/7', 'constraints': ['made^2 <= size', 'made >= demand'],
                 'scenarios': [{'over': {'demand': [1, 3]}}], 'sweep': [{'over': {'demand': [1, 3]}}]}""").option("method", method).solve();
        assertThat(solved.numbers("sweep.sweep0.objective"))
                .containsExactly(new double[] {9 + 1 / 7.0, 9 + 3 / 7.0}, within(1e-6));
    }

    @Test
    void noDesignMeansNoSweep() {
        Solved solved = nlp(PLANT.formatted(", 'coupling': {'never': 'across(size) <= -1'}, 'sweep': [{}]"))
                .solve();
        assertThat(solved.status()).isEqualTo("infeasible");
        assertThat(solved.result().has("sweep")).isFalse();
        assertThat(solved.text("warnings.0")).contains("sweep was left out");
    }

    @Test
    void aWarmStartTakesEachScenarioFromItsNamesake() {
        Solved first = nlp(PLANT.formatted("")).option("method", "sqp").solve();
        Solved again = nlp(PLANT.formatted(""))
                .option("method", "sqp")
                .warmStart(first)
                .solve();
        assertThat(first.history().get(0).objective()).isGreaterThan(100);
        assertThat(again.history().get(0).objective()).isCloseTo(first.number("objective"), within(1e-9));
    }

    @Test
    void aFailureNamesItsScenario() {
        Solved solved = nlp("""
                {'variables': {'x': {'lower': 0, 'upper': 1}}, 'constants': {'a': 1}, 'minimize': 'log(a + x)',
                 'scenarios': [{}, {'name': 'cold', 'constants': {'a': -5}}]}""").solve();
        assertThat(solved.status()).isEqualTo("numerical-failure");
        assertThat(solved.text("message")).contains("the scenario 'cold'", "log");
    }

    /**
     * The rows y = x·exp(u) make y follow. The objective is least at the planted x and u, whatever the order and the
     * weights. There are enough scenarios for the Schur complement and for threads.
     */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aPlantedOptimumIsFoundInAnyOrder(int seed) {
        Random random = new Random(seed);
        double x = 1 + random.nextDouble();
        List<String> scenarios = new ArrayList<>();
        for (int k = 0; k < 150; k++) {
            double u = random.nextDouble();
            scenarios.add("{'name': 's%d', 'weight': %s, 'constants': {'best': %s, 'seen': %s}}"
                    .formatted(k, Math.exp(3 * random.nextGaussian()), u, x * Math.exp(u)));
        }
        Collections.shuffle(scenarios, random);
        Solved solved = nlp("""
                {'variables': {'x': {'start': 1}, 'u': {'size': 3, 'perScenario': true}, 'y': {'size': 3, 'perScenario': true}},
                 'constants': {'best': 0, 'seen': 0}, 'minimize': 'sum((y[i] - seen)^2 + (u[i] - best)^2 for i in 0..2)',
                 'constraints': ['y[i] == x*exp(u[i]) for i in 0..2'], 'coupling': {'slack': 'across(u[0]^2) <= 1000'},
                 'scenarios': [%s]}""".formatted(String.join(", ", scenarios))).solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertThat(solved.number("variables.x")).isCloseTo(x, within(1e-6));
        assertThat(solved.number("objective")).isCloseTo(0, within(1e-8));
    }
}
