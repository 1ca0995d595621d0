package io.extremum.problem.scenario;

import io.extremum.problem.Solving;

/** Requests with single quotes for JSON's double ones. */
final class Requests {
    private Requests() {}

    static Solving nlp(String json) {
        return Solving.of("nlp", json.replace('\'', '"'));
    }

    static Solving control(String json) {
        return Solving.of("optimal-control", json.replace('\'', '"'));
    }
}
