package io.extremum.engine.nonlinear.model;

import io.extremum.engine.solve.Status;

/**
 * What a method claims of the minimization that it was given. Nothing in it has been checked yet.
 *
 * @param point the answer or the last good point, within the variables' bounds
 * @param reason empty, or a clause that tells the user why the method gave up, such as "the line search failed"
 */
public record NonlinearOutcome(Status status, NonlinearPoint point, String reason) {

    public static NonlinearOutcome at(Status status, NonlinearPoint point) {
        return new NonlinearOutcome(status, point, "");
    }

    public static NonlinearOutcome failed(NonlinearPoint point, String reason) {
        return new NonlinearOutcome(Status.NUMERICAL_FAILURE, point, reason);
    }
}
