package io.extremum.problem.programming.listed;

import io.extremum.engine.control.bellman.model.Features;
import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.engine.input.Suggestions;
import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Basis functions of the state, with a block of weights for each action. */
final class StateFeatures implements Features {
    private static final String POINTER = "/process/features";

    private final NamedProcess process;
    private final int[][] actionsOf;
    private final double[][] byState;
    private final int width;
    private final boolean hasEnds;

    /** {@code actionsOf} lists each state's actions by their numbers in the whole process. */
    StateFeatures(Map<String, double[]> given, NamedProcess process, int[][] actionsOf) {
        this.process = process;
        this.actionsOf = actionsOf;
        width = given.values().stream().findFirst().map(row -> row.length).orElse(0);
        if (width == 0) {
            throw InvalidInputException.at(POINTER, "at least one basis function is needed");
        }
        byState = new double[actionsOf.length][];
        given.forEach((name, row) -> {
            String pointer = Fault.pointer(POINTER, name);
            if (row.length != width) {
                throw InvalidInputException.at(
                        pointer, "has " + row.length + " entries, but the first state has " + width);
            }
            byState[process.states.require(name, "state", pointer)] = row;
        });
        for (int state = 0; state < byState.length; state++) {
            if (byState[state] == null && !process.isEnd(state)) {
                throw InvalidInputException.at(
                        POINTER, "the state " + Suggestions.quote(process.states.name(state)) + " is missing");
            }
        }
        hasEnds = IntStream.range(0, byState.length).anyMatch(process::isEnd);
        LimitException.check((double) width * process.actions.count(), MOST, "weights", POINTER);
    }

    /** The ends share one more function, their terminal cost, which fits them exactly. */
    @Override
    public int count() {
        return width * process.actions.count() + (hasEnds ? 1 : 0);
    }

    @Override
    public void evaluate(int state, int action, double[] values) {
        Arrays.fill(values, 0);
        if (actionsOf[state].length == 0) {
            values[values.length - 1] = process.terminal[state];
        } else {
            System.arraycopy(byState[state], 0, values, width * actionsOf[state][action], width);
        }
    }

    /** The weights in the request's sense. */
    Map<String, double[]> byAction(double[] weights) {
        Map<String, double[]> named = new LinkedHashMap<>();
        for (int action = 0; action < process.actions.count(); action++) {
            named.put(
                    process.actions.name(action),
                    Vectors.scaled(process.sign, Arrays.copyOfRange(weights, action * width, (action + 1) * width)));
        }
        return named;
    }
}
