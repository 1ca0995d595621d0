package io.extremum.problem.control;

import static io.extremum.problem.control.Requests.CART;
import static io.extremum.problem.control.Requests.example;
import static io.extremum.problem.control.Requests.optimal;
import static io.extremum.problem.control.Requests.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.problem.Solving.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a request can say, against closed forms. */
class ModellingTest {
    private static final String SLIDER = "'states': {'x': {'rate': 'u', 'initial': 0}}, 'horizon': {'end': 1}, ";

    /** Full thrust in both stages; each adds Tsiolkovsky's speed and loses g times its duration. */
    @ParameterizedTest
    @ValueSource(strings = {"collocation", "multiple-shooting", "single-shooting"})
    void aTwoStageRocket(String method) {
        double speed = 3 * Math.log(10.0 / 6) + 4 * Math.log(5.0 / 2) - 0.6 - 1.5;
        Solved solved =
                optimal(example("two-stage-rocket").option("method", method).option("intervals", 20), speed, 1e-6);
        assertThat(solved.number("stages.0.end")).isCloseTo(0.6, within(1e-5));
        assertThat(solved.number("endTime")).isCloseTo(2.1, within(1e-5));
        assertThat(solved.number("trajectory.m.10")).isCloseTo(6, within(1e-8));
        assertThat(solved.number("trajectory.m.11")).isCloseTo(5, within(1e-8));
    }

    /** The jump triples what the first stage achieves, so the cost is 1/(2 + 8τ) + τ/2, least at τ = 1/4. */
    @ParameterizedTest
    @ValueSource(strings = {"collocation", "multiple-shooting", "single-shooting"})
    void aHybridSystemWithAFreeSwitchingTime(String method) {
        Solved solved = optimal(request("""
                'states': {'x': {'initial': 0, 'final': 1}}, 'controls': {'u': {}}, 'horizon': {'end': 2},
                'stages': [{'name': 'low', 'states': {'x': {'rate': 'u'}}},
                           {'name': 'high', 'states': {'x': {'rate': '-u'}}, 'jump': {'x': '3*x'}, 'constraints': {'pull': 'u <= 0'}}],
                'minimize': 'integral(u^2) + final(low, t)/2', 'options': {'intervals': 8}""").option("method", method), 0.375, 1e-7);
        assertThat(solved.number("stages.1.start")).isCloseTo(0.25, within(1e-5));
        assertThat(solved.number("costates.x.0")).isCloseTo(-1.5, within(1e-5));
        assertThat(solved.number("costates.x.-1")).isCloseTo(-0.5, within(1e-5));
        assertThat(solved.number("stages.1.duals.pull")).isCloseTo(0, within(1e-5));
    }

    @Test
    void stagesInDiscreteTime() {
        optimal(request("""
                'states': {'x': {'next': 'x + gain*u', 'initial': 0, 'final': 1}}, 'controls': {'u': {}}, 'constants': {'gain': 1},
                'stages': [{'duration': 2}, {'duration': 3, 'constants': {'gain': 2}}, {'duration': 4, 'controls': {'u': {'value': 0}}}],
                'minimize': 'total(u^2)', 'constraints': ['u <= 5']"""), 1.0 / 14, 1e-8);
    }

    /** Push for 1/2, coast, and brake for 1/2. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "multiple-shooting", "single-shooting"})
    void absOfAControlWorksAsWritten(String method) {
        Solved solved = optimal(example("least-fuel").option("method", method), 1, 1e-6);
        assertThat(solved.number("trajectory.u.25")).isCloseTo(0, within(1e-6));
        assertThat(solved.at("trajectory").propertyNames()).containsExactly("t", "x", "v", "u");
    }

    @Test
    void absOfAStateThatComesToRest() {
        optimal(request("""
                'states': {'x': {'rate': 'u', 'initial': 1}}, 'controls': {'u': {'lower': -1, 'upper': 1}},
                'horizon': {'end': 2}, 'minimize': 'integral(abs(x))'"""), 0.5, 1e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"abs(final(x) - 0.25)", "final(abs(x - 0.25))", "final(max(0.25 - x, 0))"})
    void aKinkAtTheEndIsMetExactly(String penalty) {
        optimal(request(SLIDER + "'controls': {'u': {}}, 'minimize': 'integral(u^2) + " + penalty + "'"), 0.0625, 1e-7);
    }

    @Test
    void aBudgetOfFuelAndAKinkOnThePath() {
        optimal(
                request(SLIDER
                        + "'controls': {'u': {}}, 'maximize': 'final(x)', 'constraints': ['integral(abs(u)) <= 0.3']"),
                0.3,
                1e-6);
        optimal(
                request(
                        SLIDER
                                + "'controls': {'u': {}, 'w': {}}, 'maximize': 'final(x) + integral(w)/2', 'constraints': ['abs(u) + abs(w) <= 2']"),
                2,
                1e-6);
    }

    /** Sager's fishing problem, whose relaxed optimum is 1.34408. */
    @Test
    void levelsAreRelaxedAndRounded() {
        Solved solved = example("fishing-on-or-off").solve();
        assertThat(solved.status()).isEqualTo("completed");
        assertThat(solved.number("relaxedObjective")).isCloseTo(1.34408, within(5e-4));
        assertThat(solved.number("objective")).isBetween(solved.number("relaxedObjective"), 1.36);
        assertThat(solved.numbers("trajectory.fishing")).containsOnly(0, 1);
        assertThat(solved.number("simulationError")).isLessThan(1e-6);
    }

    /** Mixing 0 and 2 costs 2u, where treating the control as continuous would cost only u². */
    @Test
    void theRelaxationMixesLevelsAndRoundingReportsWhatItBreaks() {
        String steps = SLIDER
                + "'controls': {'u': {'levels': [-1, 0, 2]}}, 'minimize': 'integral(u^2)', 'options': {'intervals': 10}, ";
        Solved met =
                request(steps + "'constraints': {'goal': 'final(x) == 0.6'}").solve();
        assertThat(met.number("relaxedObjective")).isCloseTo(1.2, within(1e-6));
        assertThat(met.number("objective")).isCloseTo(1.2, within(1e-9));
        assertThat(met.at("warnings")).isEmpty();
        Solved missed =
                request(steps + "'constraints': {'goal': 'final(x) == 0.65'}").solve();
        assertThat(missed.status()).isEqualTo("completed");
        assertThat(missed.text("warnings.0")).contains("'goal' is broken by 0.05");
        assertThat(missed.number("residuals.primal")).isGreaterThan(0.01);
    }

    /** Speed 1 up to the waypoint; then 1/d + 4d is least at d = 1/2. */
    @Test
    void aWaypointBeforeAFreeEnd() {
        Solved solved = optimal(request("""
                'states': {'x': {'rate': 'u', 'initial': 0, 'final': 2}}, 'controls': {'u': {}}, 'horizon': {'end': {'upper': 9}},
                'minimize': 'integral(u^2) + 4*final(t)', 'constraints': {'gate': 'at(1, x) == 1'}, 'options': {'intervals': 10}"""), 9, 1e-7);
        assertThat(solved.number("endTime")).isCloseTo(1.5, within(1e-6));
        assertThat(solved.numbers("trajectory.t")).hasSize(11).doesNotHaveDuplicates();
        assertThat(solved.number("duals.gate")).isCloseTo(-2, within(1e-5));
    }

    @Test
    void aWaypointBetweenTheNodes() {
        optimal(
                request(
                        SLIDER
                                + "'controls': {'u': {}}, 'minimize': 'integral(u^2)', 'constraints': ['at(0.3, x) == 0.6'], 'options': {'intervals': 2}"),
                2,
                1e-8);
    }

    /** The drift adds up to 1.1, so u = −1.1 throughout. */
    @ParameterizedTest
    @ValueSource(strings = {"collocation", "multiple-shooting"})
    void aKnownInputThatJumpsInsideAnInterval(String method) {
        Solved solved = optimal(request("""
                'states': {'x': {'rate': 'u + wind + if(t < 0.5, 1, 0)', 'initial': 0, 'final': 0}}, 'horizon': {'end': 1},
                'controls': {'u': {}, 'wind': {'times': [0, 0.3], 'values': [2, 0]}}, 'observables': {'twice': {'expression': '2*wind'}},
                'minimize': 'integral(u^2)', 'options': {'intervals': 4}""").option("method", method), 1.21, 1e-9);
        assertThat(solved.numbers("trajectory.twice")).containsExactly(4, 4, 0, 0, 0);
    }

    /** x′ = x + 1 at the limit, so x(1) = e − 1. */
    @ParameterizedTest
    @ValueSource(strings = {"u <= x + 1", "u == x + 1"})
    void aConstraintThatTiesAControlToAState(String constraint) {
        String fields = SLIDER + "'controls': {'u': {}}, 'maximize': 'final(x)', 'constraints': ['" + constraint + "']";
        assertThat(optimal(request(fields), Math.E - 1, 1e-4).text("interpolation"))
                .isEqualTo("linear");
        optimal(request(fields).option("intervals", 100), Math.E - 1, constraint.contains("==") ? 1e-4 : 2e-2);
    }

    @Test
    void aTermInsideAPathConstraint() {
        optimal(
                request(SLIDER
                        + "'controls': {'u': {}}, 'maximize': 'final(x)', 'constraints': ['u <= 1 + final(x)/2']"),
                2,
                1e-6);
    }

    @Test
    void aPathConstraintThatTheInitialStateJustMeets() {
        optimal(
                request(
                        CART
                                + "'controls': {'u': {}}, 'horizon': {'end': 1}, 'minimize': 'integral(u^2)/2', 'constraints': ['v >= 0']"),
                6,
                3e-4);
    }

    /** Friction of 1 sets in at x = 1/2, which the start speed of 2 reaches at t = 1/4. */
    @Test
    void autoShootsThroughASwitch() {
        Solved solved = optimal(request("""
                'states': {'x': {'rate': 'v', 'initial': 0}, 'v': {'rate': 'if(x < 0.5, 0, -1)', 'initial': 'speed'}},
                'parameters': {'speed': {'start': 1.5}}, 'horizon': {'end': 1}, 'minimize': '(final(v) - 1.25)^2', 'options': {'intervals': 7}"""), 0, 1e-12);
        assertThat(solved.text("method")).isEqualTo("multiple-shooting");
        assertThat(solved.number("parameters.speed")).isCloseTo(2, within(1e-6));
    }
}
