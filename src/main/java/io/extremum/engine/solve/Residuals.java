package io.extremum.engine.solve;

/** How far a point is from feasible, stationary and complementary, each relative to the problem's own scale. */
public record Residuals(double primal, double dual, double gap) {

    /** The largest of the three; NaN if any is. */
    public double worst() {
        return Math.max(primal, Math.max(dual, gap));
    }

    public boolean areWithin(double tolerance) {
        return worst() <= tolerance;
    }

    /** The status that these residuals earn, or {@code otherwise} if they earn none. */
    public Status earned(double tolerance, Status otherwise) {
        if (areWithin(tolerance)) {
            return Status.OPTIMAL;
        }
        return areWithin(Status.INACCURATE_FACTOR * tolerance) ? Status.INACCURATE : otherwise;
    }
}
