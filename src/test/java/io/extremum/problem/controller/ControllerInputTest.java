package io.extremum.problem.controller;

import static io.extremum.problem.controller.ControlLawTest.control;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.engine.solve.TooLargeException;
import io.extremum.problem.Limits;
import io.extremum.problem.json.Json;
import io.extremum.service.Mutations;
import io.extremum.web.openapi.Example;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControllerInputTest {
    private static final String BODY = """
            {'states': {'x': {'rate': 'k*u - x'}}, 'controls': {'u': {}, 'goal': {'times': [0], 'values': [1]}},
             'parameters': {'k': {'value': 1}}, 'constants': {'T': 1, 'n': 1, 'w': [1, 2]}, 'horizon': {'end': 'T'},
             'minimize': 'integral(sum(w[i]*(x - goal)^2 for i in 0..n) + u^2)', 'mode': 'shrinking'}""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'end': 'T'          | 'end': {'upper': 3}                               | /horizon/end       | fixed end
            'u': {}             | 'u': {'levels': [0, 1]}                           | /controls/u/levels | continuous
            'u': {}             | 'u': {'value': 1}                                 | /controls          | a control to choose
            'u': {}             | 'u': {'lower': 2, 'upper': 1}                     | /controls/u        | from 2 to 1
            + u^2)              | + u^2) + final(x)^2                               | /minimize          | weighted sum
            + u^2)              | + u^2) + abs(final(x))                            | /minimize          | weighted sum
            + u^2)              | + u^2) + at(0.5, x^2)                             | /minimize          | at(
            + u^2)              | + (u - final(x))^2)                               | ``                 | inside another
            'mode': 'shrinking' | 'constraints': {'fuel': 'integral(u) <= 1'}       | /constraints       | 'fuel'
            'mode': 'shrinking' | 'stages': [{}]                                    | /stages            | a controller does not
            'mode': 'shrinking' | 'mode': 'growing'                                 | /mode              | receding
            'mode': 'shrinking' | 'options': {'sampleTime': 2}                      | /options/sampleTime | horizon
            'mode': 'shrinking' | 'options': {'intervals': 0}                       | /options/intervals | at least 1
            'mode': 'shrinking' | 'options': {'method': 'collocation'}              | /options/method    | multiple-shooting
            """)
    void whatAControllerCannotTakeIsRefusedWithItsPlace(String part, String replacement, String pointer, String words) {
        assertThatThrownBy(() -> Loop.of(BODY.replace(part, replacement)))
                .isInstanceOfSatisfying(InvalidInputException.class, refusal -> {
                    assertThat(refusal.faults().get(0).pointer()).isEqualTo(pointer);
                    assertThat(refusal.faults().get(0).message()).contains(words);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'state': {}}                                                              | /state                | 'x'
            {'state': {'X': 1}}                                                        | /state/X              | did you mean 'x'
            {'state': {'x': null}, 'constants': {'k': 5}}                              | /state/x              | null
            {'state': {'x': 'NaN'}}                                                    | /state/x              | number
            {'state': {'x': 'inf'}, 'time': 0.5}                                       | /state/x              | finite
            {'state': {'x': [1, 2]}}                                                   | /state/x              | single number
            {'state': {'x': 1}, 'constants': {'k': 5, 'n': 0}}                         | /constants/n          | fixed
            {'state': {'x': 1}, 'constants': {'T': 2}}                                 | /constants/T          | fixed
            {'state': {'x': 1}, 'constants': {'w': 3}}                                 | /constants/w          | [2]
            {'state': {'x': 1}, 'constants': {'k': 5}, 'time': -1}                     | /time                 | before
            {'state': {'x': 1}, 'controls': {'u': {'times': [0], 'values': [1]}}}      | /controls/u           | no input
            {'state': {'x': 1}, 'controls': {'goal': {'times': [0, 1], 'values': [1]}}} | /controls/goal/values | 2 numbers
            {'state': {'x': 1}, 'controls': {'goal': {'times': [1, 0], 'values': [1, 2]}}} | /controls/goal/times/1 | ascend
            """)
    void aRefusedStepChangesNothing(String step, String pointer, String words) {
        Loop loop = Loop.of(BODY);
        assertThatThrownBy(() -> loop.step(step)).isInstanceOfSatisfying(InvalidInputException.class, refusal -> {
            assertThat(refusal.faults().get(0).pointer()).isEqualTo(pointer);
            assertThat(refusal.faults().get(0).message()).contains(words);
        });
        StepResult next = loop.step("{'state': {'x': 0}}");
        assertThat(next.time()).isZero();
        assertThat(control(next)).isEqualTo(control(Loop.of(BODY).step("{'state': {'x': 0}}")));
    }

    @Test
    void changedConstantsActAsIfTheyHadBeenDeclared() {
        Loop loop = Loop.of(BODY);
        assertThat(loop.describe().constants()).containsOnlyKeys("k", "w");
        assertThat(loop.describe().warnings().toString()).contains("holds 'k'");
        Loop declared = Loop.of(BODY.replace("[1, 2]", "[4, 5]").replace("'value': 1", "'value': 3"));
        assertThat(control(loop.step("{'state': {'x': 0}, 'constants': {'k': 3, 'w': [4, 5]}}")))
                .isCloseTo(control(declared.step("{'state': {'x': 0}}")), within(1e-6));
    }

    @Test
    void aControllerTooLargeForItsMemoryIsRefused() {
        ControllerFactory small =
                new ControllerFactory(new Limits(1 << 20, 1 << 20, 1 << 20, 1 << 20, 1 << 20, 1 << 20), 1);
        assertThatThrownBy(() ->
                        small.create(Loop.bytes(BODY.replace("'mode': 'shrinking'", "'options': {'intervals': 9000}"))))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("memory");
    }

    @Test
    void aMutantIsRefusedOrGivesFiniteControls() {
        ControllerFactory factory = new ControllerFactory(Limits.forHeap(1 << 24), 0.05);
        List<Example> definitions = Example.of("controllers");
        List<Example> steps = Example.of("controllers/steps");
        int answered = 0;
        for (int seed = 0; seed < Integer.getInteger("mutants", 200); seed++) {
            int which = seed / 2 % definitions.size();
            boolean mutatesStep = seed % 2 == 0;
            try {
                Loop loop = new Loop(factory.create(body(definitions.get(which), !mutatesStep, seed)));
                StepRequest step = Json.read(body(steps.get(which), mutatesStep, seed), StepRequest.class);
                for (int k = 0; k < 2 && !loop.controller().isOverFor(step); k++) {
                    assertThat(loop.step(step).control().values())
                            .as("seed %d", seed)
                            .allMatch(numbers -> Arrays.stream(numbers.values()).allMatch(Double::isFinite));
                    answered++;
                }
            } catch (InvalidInputException | LimitException | TooLargeException refusal) {
                assertThat(refusal.getMessage()).isNotBlank();
            }
        }
        assertThat(answered).isGreaterThan(10);
    }

    private static byte[] body(Example example, boolean mutates, int seed) {
        return (mutates ? Mutations.of(example.submission(), seed) : example.submission()).body();
    }
}
