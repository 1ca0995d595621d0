package io.extremum.problem.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.problem.Solving;
import io.extremum.problem.Solving.Solved;

/** Simulation requests, written with single quotes. */
final class Simulated {
    private Simulated() {}

    static Solving request(String body) {
        return Solving.of("simulation", body.replace('\'', '"'));
    }

    static Solved completed(String body) {
        return completed(request(body));
    }

    static Solved completed(Solving request) {
        Solved solved = request.solve();
        assertThat(solved.status()).as(solved.text("message")).isEqualTo("completed");
        return solved;
    }

    static String warnings(Solved solved) {
        return solved.at("warnings").toString();
    }
}
