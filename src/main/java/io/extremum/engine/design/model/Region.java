package io.extremum.engine.design.model;

import java.util.Arrays;

/**
 * Where the settings of a run may lie, before any constraint.
 *
 * @param bounds for a setting with levels, the lowest and the highest
 * @param levels by setting, its allowed values in ascending order; empty for a continuous one
 * @param start within the bounds
 */
public record Region(Ranges bounds, double[][] levels, double[] start) {
    public int count() {
        return start.length;
    }

    public boolean hasLevels(int setting) {
        return levels[setting].length > 0;
    }

    /** Whether no setting can change by degrees. */
    public boolean isFinite() {
        return !boundsAt(start).hasFreedom();
    }

    /** The bounds within which these settings can move by degrees: those with levels stay. */
    public Ranges boundsAt(double[] settings) {
        Ranges held = new Ranges(bounds.lower().clone(), bounds.upper().clone());
        for (int j = 0; j < count(); j++) {
            if (hasLevels(j)) {
                held.lower()[j] = settings[j];
                held.upper()[j] = settings[j];
            }
        }
        return held;
    }

    /** Each setting that has levels moved to the nearest. */
    public double[] onLevels(double[] settings) {
        double[] moved = settings.clone();
        for (int j = 0; j < count(); j++) {
            double value = settings[j];
            moved[j] = Arrays.stream(levels[j])
                    .reduce((a, b) -> Math.abs(b - value) < Math.abs(a - value) ? b : a)
                    .orElse(value);
        }
        return moved;
    }
}
