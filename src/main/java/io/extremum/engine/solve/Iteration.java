package io.extremum.engine.solve;

import java.util.Map;

/**
 * One line of a convergence history.
 *
 * @param objective in the user's sense, constant included
 * @param seconds since the run began
 * @param details a method's own quantities by camelCase name, such as the barrier parameter
 */
public record Iteration(
        int iteration,
        double objective,
        double primal,
        double dual,
        double step,
        double seconds,
        Map<String, Double> details) {}
