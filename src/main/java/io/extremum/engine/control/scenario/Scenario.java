package io.extremum.engine.control.scenario;

import io.extremum.engine.control.model.ControlProblem;
import java.util.Set;

/**
 * One of the problems that a design must serve. Each has a graph of its own, so that they can be worked on in parallel.
 *
 * @param shared by name, the parameters and controls that it has in common with the others that list them
 * @param summands what it adds to each of the {@link Couplings#sums}, as nodes in its terms and parameters
 */
public record Scenario(ControlProblem problem, double weight, Set<String> shared, int[] summands) {

    /** Whether it has a parameter or a control that is its own to choose. */
    boolean hasChoices() {
        return problem.parameters().stream()
                        .anyMatch(each -> !shared.contains(each.name()) && each.lower() < each.upper())
                || problem.stages().stream()
                        .flatMap(stage -> stage.controlQuantities().stream())
                        .anyMatch(each -> !shared.contains(each.name()));
    }
}
