package io.extremum.engine.nonlinear.search;

import java.util.Map;

/** One run of a random search, which {@link RandomSearch} advances round by round. */
public interface Explorer {

    /** The rounds that it plans for if the caller sets no iteration limit. */
    int defaultRounds();

    /** Runs a round, with this share of the planned ones behind it; false once more rounds would bring nothing. */
    boolean explore(double progress);

    /** Its own quantities, for the history. */
    Map<String, Double> details();
}
