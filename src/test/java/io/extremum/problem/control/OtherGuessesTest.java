package io.extremum.problem.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.problem.Solving;
import org.junit.jupiter.api.Test;

class OtherGuessesTest {

    /** The shortest way to the point three radii to the left is a third of a circle and its tangent. */
    @Test
    void aCarThatMustTurnRoundIsNotCalledInfeasible() {
        Solving.Solved solved = Solving.of("optimal-control", """
                {"states": {"x": {"rate": "cos(h)", "initial": 0, "final": 0}, "y": {"rate": "sin(h)", "initial": 0, "final": 3},
                            "h": {"rate": "u", "initial": 0}},
                 "controls": {"u": {"lower": -1, "upper": 1}},
                 "horizon": {"end": {"lower": 0.1, "upper": 20, "start": 3}}, "minimize": "final(t)"}""").solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertThat(solved.number("objective")).isCloseTo(2 * Math.PI / 3 + Math.sqrt(3), within(1e-3));
    }
}
