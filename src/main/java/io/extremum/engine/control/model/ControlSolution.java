package io.extremum.engine.control.model;

import io.extremum.engine.solve.Residuals;
import io.extremum.engine.solve.Status;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The checked answer to a {@link ControlProblem}, or the best trajectory so far.
 *
 * @param method the one that ran
 * @param objective in the user's sense
 * @param relaxedObjective before controls were rounded to their levels
 * @param simulationError the largest miss of a replayed interval, over 1 + its state's largest size; NaN if a replay failed
 * @param hamiltonian for each stage, a value at each node of its mesh
 */
public record ControlSolution(
        Status status,
        String message,
        ControlMethod method,
        double objective,
        OptionalDouble relaxedObjective,
        Trajectory trajectory,
        double[][] hamiltonian,
        Residuals residuals,
        double simulationError,
        List<String> warnings) {}
