package io.extremum.engine.control.bellman.belief;

import java.util.List;
import java.util.Map;

/**
 * A process whose state is seen only through the observation that follows each action.
 *
 * @param moves by state and then by action; an action that a state lacks is not allowed while that state is possible
 * @param terminal by state, the cost at the end of the horizon
 */
public record HiddenProcess(List<Map<Integer, Move>> moves, double[] terminal, int actionCount) {

    /** An action's expected cost and its outcomes. What their probabilities lack to 1 is the chance that the process ends. */
    public record Move(double cost, List<Branch> branches) {}

    /** The joint chance of a next state and an observation. */
    public record Branch(int next, int observation, double probability) {}

    public int stateCount() {
        return terminal.length;
    }
}
