package io.extremum.engine.control.model;

import io.extremum.engine.linalg.Vectors;

/**
 * The part of a trajectory that one stage covers.
 *
 * @param states a row for each node of the mesh, as {@code algebraics} have
 * @param controls a row for each node of the grid; a constant control repeats its last value
 * @param integrals a row for each step, with its share in each of the stage's integrals as the method reckoned it; no
 *     rows if the method has none
 * @param costates a row for each node of the mesh, in the user's sense; no rows in a guess
 * @param pathDuals for each node of the mesh, its share in the dual of each path constraint; no rows in a guess
 */
public record Arc(
        Mesh mesh,
        double start,
        double end,
        double[][] states,
        double[][] algebraics,
        double[][] controls,
        Interpolation[] interpolations,
        double[][] integrals,
        double[][] costates,
        double[][] pathDuals) {

    /** Values alone, without multipliers. */
    public static Arc guess(
            Mesh mesh,
            double start,
            double end,
            double[][] states,
            double[][] algebraics,
            double[][] controls,
            Interpolation[] interpolations) {
        double[][] none = {};
        return new Arc(mesh, start, end, states, algebraics, controls, interpolations, none, none, none);
    }

    public Arc withControls(double[][] values, Interpolation[] theirInterpolations) {
        return new Arc(
                mesh, start, end, states, algebraics, values, theirInterpolations, integrals, costates, pathDuals);
    }

    /** The time of a node. Where the steps are whole numbers, it is exact. */
    public double time(int node) {
        double position = mesh.position(node);
        if (end - start == mesh.stepCount() && position == (double) node / mesh.stepCount()) {
            return start + node;
        }
        return position == 1 ? end : start + position * (end - start);
    }

    /** Interpolated linearly, at a fraction of the duration. */
    public double[] statesAt(double position) {
        return between(states, position);
    }

    public double[] algebraicsAt(double position) {
        return between(algebraics, position);
    }

    public double[] costatesAt(double position) {
        return between(costates, position);
    }

    /** A control at a fraction of the duration; at a jump, the value after it. */
    public double controlAt(int control, double position) {
        return controlIn(mesh.intervalOf(mesh.stepAt(position)), control, position);
    }

    /** A control as it runs in this interval of the grid, ends included. */
    public double controlIn(int interval, int control, double position) {
        double left = controls[interval][control];
        if (interpolations[control] == Interpolation.CONSTANT) {
            return left;
        }
        double from = mesh.gridPosition(interval);
        double share = (position - from) / (mesh.gridPosition(interval + 1) - from);
        return (1 - share) * left + share * controls[interval + 1][control];
    }

    /** The largest magnitude in each column. */
    public static double[] peaks(double[][] rows) {
        double[] peaks = new double[rows[0].length];
        for (double[] row : rows) {
            for (int i = 0; i < peaks.length; i++) {
                peaks[i] = Math.max(peaks[i], Math.abs(row[i]));
            }
        }
        return peaks;
    }

    private double[] between(double[][] rows, double position) {
        int step = mesh.stepAt(position);
        double share = (position - mesh.position(step)) / mesh.length(step);
        double[] values = Vectors.scaled(1 - share, rows[step]);
        Vectors.addScaled(share, rows[step + 1], values);
        return values;
    }
}
