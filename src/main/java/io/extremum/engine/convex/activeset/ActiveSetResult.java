package io.extremum.engine.convex.activeset;

import io.extremum.engine.convex.model.Outcome;

/**
 * The end of a run of the active-set method.
 *
 * @param workingSet the start for the next, similar program
 * @param iterations how often the working set or the point changed
 */
public record ActiveSetResult(Outcome outcome, WorkingSet workingSet, int iterations) {}
