package io.extremum.engine.estimation.fitting.model;

/**
 * One of a run's outputs at one time. It is either compared with a measurement, or must equal one of the run's own
 * unknowns: every constraint takes that form.
 *
 * @param weight 1/σ; 0 for a tie
 * @param tiedTo the unknown's place among the run's own, or {@link #MEASURED}
 */
public record Reading(double time, int output, double value, double weight, int tiedTo) {
    public static final int MEASURED = -1;

    public static Reading measurement(double time, int output, double value, double weight) {
        return new Reading(time, output, value, weight, MEASURED);
    }

    public static Reading tie(double time, int output, int own) {
        return new Reading(time, output, 0, 0, own);
    }

    public boolean isTie() {
        return tiedTo != MEASURED;
    }
}
