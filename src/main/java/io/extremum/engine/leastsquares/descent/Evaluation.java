package io.extremum.engine.leastsquares.descent;

/** A point with its objective and a weighted sum of its constraint violations. Either may be NaN or infinite. */
public record Evaluation(double[] x, double objective, double violation) {

    public boolean isFinite() {
        return Double.isFinite(objective) && Double.isFinite(violation);
    }
}
