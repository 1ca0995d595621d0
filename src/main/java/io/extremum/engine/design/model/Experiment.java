package io.extremum.engine.design.model;

import org.jspecify.annotations.Nullable;

/**
 * One run as a function of its settings: the {@link Aim rows} of all that could be measured, and the values of the
 * constraints. An instance serves one thread. A method that returns false has met a point where the model fails.
 */
public interface Experiment {
    /** The number of measurements that get a weight each. They have equally many rows. */
    int measurementCount();

    int rowCount();

    boolean observe(double[] settings, double[] rows);

    /** Writes the gradient of Σ weights[i] · rows[i] by the settings. */
    boolean pullBack(double[] settings, double[] weights, double[] gradient);

    Ranges constraints();

    /** Writes the constraints' values and, if asked, their derivatives by the settings, constraint by constraint. */
    boolean constrain(double[] settings, double[] values, double @Nullable [] jacobian);

    /** A magnitude that this constraint is known to reach; 0 if none is known. */
    double constraintSize(int constraint);

    /** For each setting, a change that makes a marked difference near these settings. */
    double[] lengths(double[] settings, Ranges bounds);
}
