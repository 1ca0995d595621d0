package io.extremum.engine.estimation.fitting.model;

import io.extremum.engine.leastsquares.model.Information;

/**
 * What the data say about the unknowns at a minimum.
 *
 * @param information over the first unknowns: all of them, or only the shared ones if all would be too many
 * @param omittedRank the number of directions that the data see among the unknowns left out
 */
public record Evidence(Information information, int omittedRank) {
    public int coveredCount() {
        return information.held().length;
    }
}
