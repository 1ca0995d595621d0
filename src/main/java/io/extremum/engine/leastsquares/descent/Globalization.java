package io.extremum.engine.leastsquares.descent;

import java.util.Map;
import java.util.Optional;

/** How an iteration makes sure of progress far from the solution. One run uses one instance. */
public interface Globalization {

    /** A point with less merit, or empty if none is found. {@code full} is the undamped step. */
    Optional<Linearization> advance(Iterate iterate, Step full);

    /** The method's own quantities, for the history. */
    Map<String, Double> details();
}
