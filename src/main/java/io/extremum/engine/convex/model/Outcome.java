package io.extremum.engine.convex.model;

import io.extremum.engine.solve.Status;
import org.jspecify.annotations.Nullable;

/** What a method claims of the minimization that it was given. Nothing in it has been checked yet. */
public record Outcome(
        Status status,
        Point point,
        @Nullable Basis basis,
        @Nullable Certificate certificate) {

    public static Outcome at(Status status, Point point) {
        return new Outcome(status, point, null, null);
    }
}
