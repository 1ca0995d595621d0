package io.extremum.engine.nonlinear.attempt;

/** Counts the iterations in a row that neither moved the objective or the violation, nor set a record in stationarity. */
final class Stagnation {
    private static final int PATIENCE = 50;

    private double objective = Double.POSITIVE_INFINITY;
    private double violation = Double.POSITIVE_INFINITY;
    private double leastDual = Double.POSITIVE_INFINITY;
    private int idle;

    void observe(Site site, double dual) {
        boolean hasMoved = Math.abs(site.objective() - objective) > 1e-12 * Math.abs(site.objective())
                || Math.abs(site.violation() - violation) > 1e-6 * site.violation() + 1e-11;
        if (hasMoved || dual < 0.99 * leastDual) {
            objective = site.objective();
            violation = site.violation();
            leastDual = dual;
            idle = 0;
        } else {
            idle++;
        }
    }

    boolean takeAlarm() {
        boolean isStalled = idle >= PATIENCE;
        idle = isStalled ? 0 : idle;
        return isStalled;
    }
}
