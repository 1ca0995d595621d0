package io.extremum.problem.leastsquares;

import io.extremum.engine.leastsquares.formula.Template;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.problem.Context;
import io.extremum.problem.Limits;
import io.extremum.problem.Submission;
import io.extremum.problem.json.Json;
import io.extremum.problem.json.Numbers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One formula of a finished fit, ready to be drawn against its only input, or else against the row.
 *
 * @param inputs one for each row, as are {@code observed} and {@code fitted}
 * @param grid where {@code model} and {@code halfWidths} are given
 * @param halfWidths of the confidence band; NaN where there is none
 */
public record FitCurve(
        String observedName,
        String inputName,
        double[] inputs,
        double[] observed,
        double[] fitted,
        double[] grid,
        double[] model,
        double[] halfWidths) {
    private static final int GRID_POINTS = 200;
    private static final double MOST_BAND_OPERATIONS = 1e8;

    /** A variance below this share of its terms' sizes is mostly rounding error. */
    private static final double CANCELLATION = 1e-14;

    record Source(Term term, ColumnInputs columns, int[] parameters) {}

    private record Estimate(
            Map<String, Numbers> parameters,
            @Nullable Map<String, Numbers> standardErrors,
            @Nullable Map<String, Numbers> confidenceIntervals,
            double @Nullable [][] covariance) {

        /** How many standard errors the intervals reach to each side. */
        double quantile() {
            if (standardErrors == null || confidenceIntervals == null) {
                return Double.NaN;
            }
            double[] errors = flat(standardErrors);
            double[] ends = flat(confidenceIntervals);
            return IntStream.range(0, errors.length)
                    .mapToDouble(j -> (ends[2 * j + 1] - ends[2 * j]) / (2 * errors[j]))
                    .filter(Double::isFinite)
                    .findFirst()
                    .orElse(Double.NaN);
        }
    }

    /** The curves of a job's request and result; none unless it is a {@code fit} over a table. */
    public static List<FitCurve> of(Submission sent, byte[] result, Limits limits) {
        LeastSquaresRequest request =
                Json.readBody(sent.body(), LeastSquaresRequest.class).request();
        if (request.fit() == null) {
            return List.of();
        }
        FitModel model = FitModel.of(request, Context.withDefaults(LeastSquaresOptions.class, sent, limits));
        Estimate estimate = Json.readLeniently(result, Estimate.class, "");
        return model.curves().stream().map(source -> of(source, estimate)).toList();
    }

    private static FitCurve of(Source source, Estimate estimate) {
        ColumnInputs columns = source.columns();
        Term term = source.term();
        double[] x = flat(estimate.parameters());
        int[] used = columns.usedBy(term.model());
        Optional<String> input = columns.onlyColumn(used);
        Template rows = overRows(source, term.model());
        double[] inputs = input.map(columns.table()::require)
                .orElseGet(
                        () -> IntStream.range(0, rows.rows()).asDoubleStream().toArray());
        double[] grid = input.isPresent() ? evenlyOver(inputs) : inputs;
        Template curve = input.isEmpty()
                ? rows
                : new Template(
                        rows.graph(), source.parameters(), term.model(), used, new double[][] {grid}, grid.length);
        Template observed = overRows(source, term.observed());
        return new FitCurve(
                columns.onlyColumn(new int[] {term.observed()}).orElseGet(term.name()),
                input.orElse("row"),
                inputs,
                Measurements.markGaps(observed.columns(), observed.values(x)),
                Measurements.markGaps(rows.columns(), rows.values(x)),
                grid,
                Measurements.markGaps(curve.columns(), curve.values(x)),
                halfWidths(curve, x, estimate));
    }

    private static Template overRows(Source source, int root) {
        ColumnInputs columns = source.columns();
        return columns.over(columns.table(), source.parameters(), root, columns.usedBy(root));
    }

    private static double[] halfWidths(Template curve, double[] x, Estimate estimate) {
        double[][] covariance = estimate.covariance();
        if (covariance == null || (double) curve.rows() * x.length * x.length > MOST_BAND_OPERATIONS) {
            return Vectors.filled(curve.rows(), Double.NaN);
        }
        double quantile = estimate.quantile();
        return Predictions.standardErrors(
                curve, x, gradient -> quantile * errorAlong(gradient, covariance), Budget.unlimited());
    }

    /** √(gᵀCg). */
    private static double errorAlong(double[] gradient, double[][] covariance) {
        double variance = 0;
        double size = 0;
        for (int i = 0; i < gradient.length; i++) {
            for (int j = 0; j < gradient.length; j++) {
                double term = gradient[i] * covariance[i][j] * gradient[j];
                variance += term;
                size += Math.abs(term);
            }
        }
        return variance >= CANCELLATION * size ? Math.sqrt(variance) : Double.NaN;
    }

    private static double[] evenlyOver(double[] values) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return IntStream.range(0, GRID_POINTS)
                .mapToDouble(i -> range.getMin() + (range.getMax() - range.getMin()) * i / (GRID_POINTS - 1))
                .toArray();
    }

    private static double[] flat(Map<String, Numbers> named) {
        return named.values().stream()
                .flatMapToDouble(
                        each -> each == null ? Arrays.stream(new double[] {Double.NaN}) : Arrays.stream(each.values()))
                .toArray();
    }
}
