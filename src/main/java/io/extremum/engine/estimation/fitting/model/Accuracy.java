package io.extremum.engine.estimation.fitting.model;

import io.extremum.engine.linalg.Vectors;

/**
 * How closely trajectories are followed.
 *
 * @param tolerance the relative error expected of an integration
 * @param floor below this share of its peak, a state's error counts as absolute
 */
public record Accuracy(double tolerance, double floor) {
    /** Serves far from the solution, where states that happen to be small must not dominate. */
    public static final Accuracy COARSE = new Accuracy(1e-7, 1);

    private static final double TIGHTEST = 1e-13;

    /** What an answer within this tolerance usually needs. */
    public static Accuracy toMeet(double tolerance) {
        return new Accuracy(Vectors.clamp(1e-2 * tolerance, TIGHTEST, 1e-7), 1e-3);
    }

    /** An integrator estimates the error of a lower order than it steps with, and so errs far less than it may. */
    public double stepTolerance() {
        return 10 * tolerance;
    }

    public Accuracy tightened() {
        return new Accuracy(Math.max(TIGHTEST, 1e-2 * tolerance), 1e-6 * floor);
    }
}
