package io.extremum.problem.leastsquares;

import io.extremum.problem.json.Numbers;
import java.util.List;

/** The model and the residuals in every row of every series, at the fitted parameters. */
final class RowValues {
    private final List<Integer> shape;
    private final double[] fitted;
    private final double[] residuals;
    private double squares;
    private double spread;

    /** {@code observes} tells a fit, whose residual is observed less model, from plain residuals. */
    RowValues(List<Series> series, double[] x, boolean observes) {
        int total = series.stream().mapToInt(Series::rows).sum();
        boolean even = series.size() > 1
                && series.stream().allMatch(each -> each.rows() == series.get(0).rows());
        shape = even ? List.of(series.size(), series.get(0).rows()) : List.of(total);
        fitted = new double[total];
        residuals = new double[total];
        int first = 0;
        for (Series each : series) {
            add(each, x, first, observes ? 1 : -1);
            first += each.rows();
        }
    }

    private void add(Series series, double[] x, int first, int sign) {
        System.arraycopy(series.model().apply(x), 0, fitted, first, series.rows());
        double[] observed = series.observed().apply(x);
        double[] weights = series.weights();
        double sum = 0;
        double weight = 0;
        for (int i = 0; i < weights.length; i++) {
            residuals[first + i] = series.keeps(i) ? sign * (observed[i] - fitted[first + i]) : Double.NaN;
            if (series.keeps(i)) {
                squares += Math.pow(weights[i] * residuals[first + i], 2);
                sum += weights[i] * weights[i] * observed[i];
                weight += weights[i] * weights[i];
            }
        }
        double mean = sum / weight;
        for (int i = 0; i < weights.length; i++) {
            spread += series.keeps(i) ? Math.pow(weights[i] * (observed[i] - mean), 2) : 0;
        }
    }

    Numbers fitted() {
        return new Numbers(shape, fitted);
    }

    Numbers residuals() {
        return new Numbers(shape, residuals);
    }

    /** Each series is measured against its own weighted mean. */
    double rSquared() {
        return 1 - squares / spread;
    }
}
