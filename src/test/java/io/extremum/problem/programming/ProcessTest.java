package io.extremum.problem.programming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.problem.Solving;
import io.extremum.problem.Solving.Solved;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProcessTest {
    private static final String MACHINE = Examples.text("machine");

    private static double[] qValues(Solved solved) {
        return Stream.of(
                        "working.qValues.run",
                        "working.qValues.service",
                        "broken.qValues.repair",
                        "broken.qValues.replace")
                .mapToDouble(path -> solved.number("states." + path))
                .toArray();
    }

    private static String machineWith(String field) {
        return MACHINE.replace("\"initial\"", field + ", \"initial\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"value-iteration", "policy-iteration"})
    void findsTheMachinesWorkedValues(String method) {
        Solved solved = Examples.solving(MACHINE).option("method", method).solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertThat(qValues(solved)).containsExactly(new double[] {3126, 3280, 3080, 2452}, within(3e-5));
        assertThat(solved.text("states.working.action")).isEqualTo("service");
        assertThat(solved.text("states.broken.action")).isEqualTo("repair");
    }

    @Test
    void policyIterationNeedsOneChangeFromRunAndRepair() {
        Solving solving = Examples.solving(
                        machineWith("\"initialPolicy\": {\"working\": \"run\", \"broken\": \"repair\"}"))
                .option("method", "policy-iteration");
        assertThat(solving.solve().history().stream().map(line -> line.details().get("policyChanges")))
                .containsExactly(1.0, 0.0);
        Solved first = solving.option("maxIterations", 0).solve();
        assertThat(first.status()).isEqualTo("iteration-limit");
        assertThat(first.number("states.working.value")).isCloseTo(2503.937008, within(1e-6));
        assertThat(first.number("states.broken.value")).isCloseTo(2425.196850, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"terminal\": {}", "\"features\": {\"working\": [1, 1000], \"broken\": [1, 0]}"})
    void qLearningComesNearAndFollowsItsSeed(String field) {
        Solving solving = Examples.solving(machineWith(field)).option("method", "q-learning");
        Solved solved = solving.solve();
        assertThat(solved.status()).isEqualTo("completed");
        assertThat(qValues(solved)).containsExactly(new double[] {3126, 3280, 3080, 2452}, within(25.0));
        assertThat(solved.text("states.working.action")).isEqualTo("service");
        assertThat(qValues(solving.solve())).isEqualTo(qValues(solved));
        assertThat(qValues(solving.option("seed", 5).solve())).isNotEqualTo(qValues(solved));
    }

    @Test
    void threeMethodsAgreeOnRandomProcessesOfAnyScale() {
        Random random = new Random(2);
        for (int trial = 0; trial < 6; trial++) {
            double scale = Math.pow(10, 6 * trial - 15);
            StringBuilder rows = new StringBuilder("state,action,next,probability,cost\\n");
            for (int pair = 0; pair < 120; pair++) {
                for (double chance : new double[] {0.25, 0.75}) {
                    rows.append(pair / 3 + "," + pair % 3 + "," + random.nextInt(40) + "," + chance + ","
                            + scale * random.nextGaussian() + "\\n");
                }
            }
            String body = "{\"process\": {\"initial\": 0}, \"discount\": 0.8, \"data\": \"" + rows + "\"";
            double exact = Examples.solving(body + "}")
                    .option("method", "policy-iteration")
                    .solve()
                    .number("objective");
            for (Solving other : List.of(
                    Examples.solving(body + "}").option("method", "value-iteration"),
                    Examples.solving(body + ", \"horizon\": {\"steps\": 100}}").option("tables", "none"))) {
                Solved solved = other.solve();
                assertThat(solved.status()).isEqualTo("optimal");
                assertThat(solved.number("objective")).isCloseTo(exact, within(1e-7 * scale));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"value-iteration", "policy-iteration"})
    void aHugePenaltyDoesNotHideTheErrorOfOtherStates(String method) {
        Solved solved = Examples.solving("""
                {"process": {"initial": "a", "transitions": [
                  {"state": "a", "action": "stay", "next": "a", "cost": 1}, {"state": "pit", "action": "fall", "cost": 1e18},
                  {"state": "b", "action": "rest", "next": "b"}, {"state": "b", "action": "jump", "next": "pit", "cost": -1}]},
                 "discount": 0.9}""").option("method", method).solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertThat(solved.number("states.b.value")).isCloseTo(0, within(1e-7));
        assertThat(solved.number("objective")).isCloseTo(10, within(1e-7));
    }

    @Test
    void withoutADiscountTheExpectedTimeToTheGoalIsNotCalledOptimal() {
        Solved solved = Examples.solving("""
                {"process": {"initial": "a", "terminal": {"goal": 3}, "transitions": [
                  {"state": "a", "action": "try", "next": "a", "probability": 0.75, "cost": 1},
                  {"state": "a", "action": "try", "next": "goal", "probability": 0.25, "cost": 1}]}, "discount": 1}""").solve();
        assertThat(solved.status()).isEqualTo("completed");
        assertThat(solved.number("objective")).isCloseTo(7, within(1e-7));
        assertThat(solved.text("path.-1.state")).isEqualTo("goal");
    }

    @Test
    void plansTheWorkedInspection() {
        Solved solved = Examples.solving(Examples.text("inspection")).solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertThat(solved.number("objective")).isCloseTo(3.515, within(1e-12));
        String alarm = "plan." + solved.at("plan.0.next.alarm").intValue();
        expect(solved, "plan.0", "test", 0.3);
        expect(solved, "plan." + solved.at("plan.0.next.quiet").intValue(), "pass", 6.0 / 55);
        expect(solved, alarm, "test", 8.0 / 15);
        expect(solved, "plan." + solved.at(alarm + ".next.alarm").intValue(), "scrap", 0.752941);
        expect(solved, "plan." + solved.at(alarm + ".next.quiet").intValue(), "pass", 0.246154);
        assertThat(Examples.solving(Examples.text("inspection").replace("\"steps\": 3", "\"steps\": 1"))
                        .solve()
                        .number("objective"))
                .isCloseTo(6, within(1e-12));
    }

    private static void expect(Solved solved, String decision, String action, double faulty) {
        assertThat(solved.text(decision + ".action")).isEqualTo(action);
        assertThat(solved.number(decision + ".belief.faulty")).isCloseTo(faulty, within(1e-6));
    }

    @Test
    void equalBeliefsAreMergedSoALongHorizonStaysSmall() {
        Solved solved = Examples.solving(Examples.text("inspection").replace("\"steps\": 3", "\"steps\": 40"))
                .solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertThat(solved.history().get(0).details().get("beliefs")).isBetween(861.0, 2000.0);
    }

    @Test
    void observingTheStateItselfGivesTheFullyObservedValue() {
        String finite = MACHINE.replace("\"discount\"", "\"horizon\": {\"steps\": 6}, \"discount\"");
        String hidden = finite.replace("\"initial\": \"working\"", "\"belief\": {\"working\": 1}")
                .replaceAll("\"next\": (\"\\w+\")", "$0, \"observation\": $1");
        assertThat(Examples.solving(hidden).solve().number("objective"))
                .isCloseTo(Examples.solving(finite).solve().number("objective"), within(1e-9));
        assertThat(Examples.solving(finite.replace(
                                "\"initial\": \"working\"", "\"belief\": {\"working\": 0.5, \"broken\": 0.5}"))
                        .solve()
                        .status())
                .isEqualTo("infeasible");
    }

    @Test
    void refusalsNameThePlace() {
        assertThat(Examples.solving(MACHINE.replace("0.7", "0.6")).refusal())
                .contains("/process/transitions/0", "'run'", "0.9");
        assertThat(Examples.solving(MACHINE.replaceFirst("\"next\": \"broken\"", "\"next\": \"borken\""))
                        .refusal())
                .contains("/process/transitions/1", "did you mean 'broken'");
        assertThat(Examples.solving(MACHINE.replaceFirst("reward", "cost")).refusal())
                .contains("negative reward");
        assertThat(Examples.solving(MACHINE.replace("0.9}", "null}")).refusal()).contains("/horizon", "discount");
        assertThat(Examples.solving(MACHINE)
                        .option("method", "backward-induction")
                        .refusal())
                .contains("value-iteration, policy-iteration, q-learning");
    }
}
