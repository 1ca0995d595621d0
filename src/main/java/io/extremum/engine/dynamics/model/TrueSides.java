package io.extremum.engine.dynamics.model;

import io.extremum.engine.expression.tape.Evaluator;

/** A copy of a point's variables in which every switch is on the side that its function shows. */
final class TrueSides {
    private final Evaluator switches;
    private final double[] variables;
    private final double[] levels;

    TrueSides(Compilation code) {
        switches = code.switches();
        variables = new double[code.model().variableCount()];
        levels = new double[code.model().switchCount()];
    }

    double[] at(Point point) {
        System.arraycopy(point.values(), 0, variables, 0, variables.length);
        int first = variables.length - levels.length;
        // A switch depends only on earlier ones, so each pass settles one more level of nesting.
        for (boolean hasChanged = true; hasChanged; ) {
            hasChanged = false;
            switches.evaluate(variables, levels);
            for (int k = 0; k < levels.length; k++) {
                if (!Double.isNaN(levels[k]) && Math.signum(levels[k]) != variables[first + k]) {
                    variables[first + k] = Math.signum(levels[k]);
                    hasChanged = true;
                }
            }
        }
        return variables;
    }
}
