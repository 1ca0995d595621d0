package io.extremum.engine.control.scenario;

import io.extremum.engine.control.model.ControlSolution;
import io.extremum.engine.solve.Status;
import java.util.List;

/**
 * The checked answer for all scenarios, or the best trajectories so far.
 *
 * @param solutions for each scenario, with its unweighted objective; duals and costates are the aggregate's rates of change
 * @param status the lowest of the solutions'
 * @param objective the aggregate, in the user's sense
 * @param duals one for each of the couplings' conditions
 */
public record ScenarioSolution(
        List<ControlSolution> solutions, Status status, double objective, double[] duals, Design design) {}
