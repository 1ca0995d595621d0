package io.extremum.engine.control.model;

import java.util.List;

/**
 * An answer to a {@link ControlProblem}, or a guess at one.
 *
 * @param arcs one for each stage
 * @param duals one for each condition, in the user's sense; none in a guess
 */
public record Trajectory(double[] parameters, List<Arc> arcs, double[] duals) {
    public double endTime() {
        return arcs.get(arcs.size() - 1).end();
    }

    public List<Mesh> meshes() {
        return arcs.stream().map(Arc::mesh).toList();
    }

    public int intervalCount() {
        return arcs.stream().mapToInt(arc -> arc.mesh().intervalCount()).sum();
    }
}
