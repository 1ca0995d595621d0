package io.extremum.problem.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.problem.Solving;
import java.nio.file.Path;

/** Short ways to write and solve control requests. Single quotes stand for double ones. */
final class Requests {
    /** x″ = u, from rest at 0 to rest at 1. */
    static final String CART =
            "'states': {'x': {'rate': 'v', 'initial': 0, 'final': 1}, 'v': {'rate': 'u', 'initial': 0, 'final': 0}}, ";

    private Requests() {}

    static Solving request(String fields) {
        return Solving.of("optimal-control", ("{" + fields + "}").replace('\'', '"'));
    }

    static Solving example(String name) {
        return Solving.of("optimal-control", Path.of("examples/optimal-control", name + ".json"));
    }

    static Solving.Solved optimal(Solving solving, double objective, double tolerance) {
        Solving.Solved solved = solving.solve();
        assertThat(solved.status()).as(solved.text("message")).isEqualTo("optimal");
        assertThat(solved.number("objective")).isCloseTo(objective, within(tolerance));
        return solved;
    }
}
