package io.extremum.problem.simulation;

import static io.extremum.problem.simulation.Simulated.completed;
import static io.extremum.problem.simulation.Simulated.request;
import static io.extremum.problem.simulation.Simulated.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.extremum.engine.input.LimitException;
import io.extremum.problem.Solving.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Requests that are refused, runs that end early, and what they are told. */
class RefusalTest {
    private static final String DECAY = "'states': {'x': {'rate': '-x', 'initial': 1}}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'rate': '-y', 'initial': 1}                  | /states/x/rate: unknown name 'y'
            {'initial': 1}                                | /states/x: a state needs a 'rate'
            {'rate': 1, 'next': 1}                        | /states/x/next: give 'rate' or 'next'
            {'rate': 1}                                   | /states/x: a simulation needs its 'initial'
            {'rate': 1, 'initial': '2*x'}                 | /states/x/initial: an initial or final value may use only
            {'rate': 1, 'initial': 1, 'guess': 'x'}       | /states/x/guess: a guess may use only
            {'rate': [1, 2], 'initial': 1}                | /states/x/rate: gives 2 elements, but 'x' is a single value
            {'rate': [1, 'q'], 'initial': 1, 'size': 2}   | /states/x/rate/1: unknown name 'q'
            {'rate': 'i for i in 1..2', 'size': 3}        | /states/x/rate: gives 2 elements, but 'x' has 3
            {'rate': '1 for i in 0..0', 'size': 3}        | /states/x/rate: gives 1 element, but 'x' has 3
            {'rate': 1, 'initial': 1, 'size': 0}          | /states/x/size: must be a whole number
            {'rate': true}                                | /states/x/rate: expected a number or an expression
            {'next': 1, 'initial': 1}, 'y': {'rate': 1}   | /states/y/rate: a model runs in continuous or in discrete time
            {'rate': 1, 'initial': 1}, 't': {'rate': 1}   | /states/t: the name 't' has a meaning of its own
            """)
    void aFaultyStateIsNamed(String state, String fault) {
        assertThat(request("{'states': {'x': " + state + "}, 'times': [1]}").refusal())
                .startsWith(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'horizon': {}                                                      | /times: give 'times'
            'times': []                                                        | /times: at least one
            'times': [2, 1]                                                    | /times/1: the times must ascend
            'times': [-1, 1]                                                   | /times/0: -1 is before the start
            'horizon': {'start': 2, 'end': 1}                                  | /horizon/end: the end, 1, must come after
            'horizon': {'end': 'x'}                                            | /horizon/end: must be a finite number
            'horizon': {'end': {'uper': 1}}                                    | /horizon/end/uper: unknown field
            'horizon': {'steps': 3}                                            | /horizon/steps: states with a 'rate'
            'times': [1], 'parameters': {'k': {}}                              | /parameters/k: a simulation needs its 'value'
            'times': [1], 'parameters': {'k': {'value': 2, 'upper': 1}}        | /parameters/k: its value lies outside its bounds
            'times': [1], 'controls': {'u': {'upper': 1}}                      | /controls/u: a simulation needs its 'value'
            'times': [1], 'controls': {'u': {'times': [0, 1], 'values': [1]}}  | /controls/u/values: needs one value for each of the 2
            'times': [1], 'controls': {'u': {'times': [1], 'values': [1]}}     | /controls/u/times/0: the input has no value
            'times': [1], 'controls': {'u': {'times': [0, 0], 'values': [1]}}  | /controls/u/times/1: the times must ascend
            'times': [1], 'controls': {'u': {'value': 'u'}}                    | /controls/u/value: the definitions form a cycle
            'times': [1], 'algebraics': {'z': {'equation': 'z <= x'}}          | /algebraics/z/equation: an algebraic needs an equation
            'times': [1], 'algebraics': {'z': {'equation': 'x == cos(t)'}}     | /algebraics/z/equation: no equation is left to determine 'z', so the model has a higher index
            'times': [1], 'observables': {'y': {'expression': 'x', 'sigma': 0}}| /observables/y/sigma: a standard deviation
            'times': [1], 'constants': {'rate': 1}, 'sensitivities': ['rat']   | /sensitivities/0: 'rat' is no parameter, constant or state; did you mean 'rate'?
            'times': [1], 'constants': {'n': 2}, 'definitions': {'s': 'sum(i for i in 0..n)'}, 'sensitivities': ['n'] | /sensitivities/0: 'n' serves as an index
            'times': [1], 'options': {'method': 'recurrence'}                  | /options/method: 'recurrence' is for states with 'next'
            'times': [1], 'options': {'step': 0}                               | /options/step: must be above 0
            """)
    void aFaultyFieldIsNamed(String fields, String fault) {
        assertThat(request("{" + DECAY + ", " + fields + "}").refusal()).startsWith(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'rate': 'x^2', 'initial': 1          | 2 | beyond t = 1: 'x' grows without bound
            'rate': '1/(1 - t)', 'initial': 1    | 2 | beyond t = 1: 'x' changes faster
            'rate': 'sqrt(x - 2)', 'initial': 1  | 1 | at t = 0, the rate of 'x' cannot be computed: sqrt(-1)
            'rate': 'log(1 - t)', 'initial': 1   | 2 | t = 1
            'rate': 1, 'initial': 'log(k - 2)'   | 0 | 'x' is not a finite number
            """)
    void aFailureKeepsWhatCameBefore(String state, int reached, String message) {
        Solved solved = request(
                        "{'states': {'x': {" + state + "}}, 'parameters': {'k': {'value': 1}}, 'times': [0, 0.5, 2]}")
                .solve();
        assertThat(solved.status()).isEqualTo("numerical-failure");
        assertThat(solved.text("message")).contains(message);
        assertThat(solved.numbers("trajectory.x")).hasSize(reached);
    }

    @Test
    void equationsThatAreSingularByTheirNumbersMentionTheIndex() {
        Solved solved = request("""
                {'states': {'x': {'rate': 'a', 'initial': 2}}, 'times': [1],
                 'algebraics': {'a': {'equation': 'a + b == x'}, 'b': {'equation': 'a + b == 1'}}}""").solve();
        assertThat(solved.status()).isEqualTo("numerical-failure");
        assertThat(solved.text("message")).contains("'a', 'b'", "index");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'rate': 1, 'size': 1e12 | 'times': [1]                                | /states/x/size
            'next': 1               | 'horizon': {'steps': 2e9}                   | /horizon/steps
            'next': 1               | 'times': [1e15]                             | /times
            'rate': 1               | 'times': [1], 'options': {'step': 1e-300}   | /options/step
            """)
    void whatIsTooLargeIsRefusedAtOnce(String state, String fields, String pointer) {
        String body = "{'states': {'x': {'initial': 0, " + state + "}}, " + fields + "}";
        assertThatThrownBy(() -> request(body).prepare())
                .isInstanceOf(LimitException.class)
                .hasMessageStartingWith(pointer);
    }

    @Test
    void aJacobianThatIsTooFullIsRefusedBeforeItIsBuilt() {
        String body = """
                {'states': {'x': {'rate': '-x', 'initial': 1}}, 'definitions': {'all': 'sum(z[j] for j in 0..19999)'}, 'times': [1],
                 'algebraics': {'z': {'size': 20000, 'equation': 'z[i] + all == x for i in 0..19999'}}}""";
        assertThatThrownBy(() -> request(body).prepare()).hasMessageContaining("the matrix of the model's derivatives");
    }

    @Test
    void limitsEndALongRun() {
        String endless =
                "{'states': {'x': {'rate': 'v', 'initial': 1}, 'v': {'rate': '-x', 'initial': 0}}, 'times': [0, 1e12]}";
        assertThat(request(endless).option("maxIterations", 100).solve().status())
                .isEqualTo("iteration-limit");
        assertThat(request(endless).option("timeLimit", 0.02).solve().status()).isEqualTo("time-limit");
    }

    @Test
    void aModelForControlRunsAlongItsGuess() {
        Solved solved = completed("""
                {'states': {'x': {'rate': 'u', 'initial': 0, 'final': 1, 'upper': 2}}, 'controls': {'u': {'guess': '2*t'}},
                 'horizon': {'end': {'lower': 1, 'upper': 9, 'start': 2}}, 'observables': {'y': {'expression': 'log(x)'}}}""");
        assertThat(solved.numbers("trajectory.t")).hasSize(101).endsWith(2);
        assertThat(solved.number("trajectory.x.-1")).isBetween(4 - 1e-9, 4 + 1e-9);
        assertThat(warnings(solved)).contains("follows its guess", "outside its bounds", "'y' is undefined at t = 0");
    }
}
