package io.extremum.problem.nlp;

import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.problem.Solving;
import io.extremum.problem.Solving.Solved;

/** Requests of the kind nlp, with single quotes for JSON's double ones. */
final class Nlp {
    static final String ROSENBROCK =
            "{'variables': {'x': {'start': -1.2}, 'y': {'start': 1}}, 'minimize': '100*(y - x^2)^2 + (1 - x)^2'}";
    static final String CIRCLE = """
            {'variables': {'x': {'start': 1}, 'y': {'start': 0.2}}, 'minimize': '-x - y', 'constraints': {'circle': 'x^2 + y^2 == 1'}}""";

    private Nlp() {}

    static Solving request(String json) {
        return Solving.of("nlp", json.replace('\'', '"'));
    }

    static Solving by(NonlinearMethod method, String json) {
        return request(json).option("method", method.label());
    }

    /** One of a method's own quantities, over the lines of the history that have it. */
    static double[] series(Solved solved, String name) {
        return solved.history().stream()
                .filter(line -> line.details().containsKey(name))
                .mapToDouble(line -> line.details().get(name))
                .toArray();
    }
}
