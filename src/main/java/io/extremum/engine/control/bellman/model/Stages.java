package io.extremum.engine.control.bellman.model;

/**
 * How long a process runs.
 *
 * @param count the number of decisions, or {@link #ENDLESS}
 * @param discount the weight of a stage against the one before, in (0, 1]
 */
public record Stages(int count, double discount) {
    public static final int ENDLESS = 0;

    public boolean isEndless() {
        return count == ENDLESS;
    }
}
