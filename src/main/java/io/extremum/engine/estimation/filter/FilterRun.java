package io.extremum.engine.estimation.filter;

import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One pass of a filter over its records, on into the prediction and, if wanted, back for the smoothing. */
public final class FilterRun {
    /**
     * What to do and to keep.
     *
     * @param forgetting the covariance is divided by it between one measured row and the next
     * @param keepsCovariances whether whole matrices are kept, or only the variances
     */
    public record Settings(double forgetting, boolean smooths, boolean keepsCovariances, boolean keepsGains) {}

    /**
     * What the pass found.
     *
     * @param rows how many rows of the estimates are filled, predictions included
     * @param failure why the pass ended at the row after those; empty if it is complete or was interrupted
     * @param innovations NaN where nothing was measured
     * @param surprises by row, the innovation's squared length in the metric of its covariance
     * @param redundant measurements that were certain beforehand, and so were left out
     */
    public record Outcome(
            Status status,
            int rows,
            Optional<String> failure,
            Track estimates,
            Optional<Track> smoothed,
            Track innovations,
            Track gains,
            double[] surprises,
            double logLikelihood,
            long redundant) {}

    private final FilterModel model;
    private final Records records;
    private final Settings settings;
    private final Budget budget;
    private final int outputs;
    private final int width;
    private final @Nullable Smoother smoother;
    private final SquareRootFilter filter;
    private final Optional<IntFunction<Dense>> continuousGain;
    private final Track estimates;
    private final Track innovations;
    private final Track gains;
    private final double[] surprises;
    private final double[] observed;

    private double logLikelihood;

    private FilterRun(FilterModel model, Belief prior, Settings settings, Budget budget) {
        this.model = model;
        this.settings = settings;
        this.budget = budget;
        records = model.records;
        outputs = records.measurements().columns();
        int rows = records.times().length;
        width = settings.keepsCovariances ? prior.size : 1;
        budget.admit((long) Double.BYTES * rows * entriesPerRow(prior.size, outputs, settings), "the estimates");

        smoother = settings.smooths ? new Smoother(prior.size, rows, budget) : null;
        filter = new SquareRootFilter(prior, model.mostValues(), smoother);
        continuousGain = model.continuousGain(prior);
        estimates = new Track(rows, prior.size, width);
        innovations = new Track(records.measured(), outputs, settings.keepsCovariances ? outputs : 0);
        Arrays.fill(innovations.matrices, Double.NaN);
        gains = new Track(settings.keepsGains ? records.measured() : 0, prior.size, outputs);
        surprises = new double[records.measured()];
        observed = new double[outputs];
    }

    /** The prior is used up. */
    public static Outcome of(FilterModel model, Belief prior, Settings settings, Budget budget) {
        return new FilterRun(model, prior, settings, budget).run();
    }

    /** How many numbers the outcome holds for each row. */
    public static long entriesPerRow(long states, long outputs, Settings settings) {
        return states * (1 + (settings.keepsCovariances ? states : 1)) * (settings.smooths ? 2 : 1)
                + outputs * (1 + (settings.keepsCovariances ? outputs : 0) + (settings.keepsGains ? states : 0))
                + 1;
    }

    private Outcome run() {
        int rows = records.times().length;
        int row = 0;
        Optional<String> failure = Optional.empty();
        for (; row < rows && !budget.isInterrupted(); row++) {
            failure = advance(row);
            if (failure.isPresent()) {
                break;
            }
        }
        Optional<Track> smoothed = smoother != null && row == rows ? smooth(smoother) : Optional.empty();
        boolean isComplete = row == rows && smoothed.isPresent() == settings.smooths;
        Status status =
                isComplete ? Status.COMPLETED : budget.isInterrupted() ? budget.reason() : Status.NUMERICAL_FAILURE;
        return new Outcome(
                status,
                row,
                status == Status.NUMERICAL_FAILURE ? failure : Optional.empty(),
                estimates,
                smoothed,
                innovations,
                gains,
                surprises,
                logLikelihood,
                filter.redundant);
    }

    private Optional<String> advance(int row) {
        filter.forget(row > 0 && row < records.measured() ? settings.forgetting : 1);
        double end = records.times()[row];
        double now = records.timeBefore(row);
        while (now < end) {
            double next = model.time.isDiscrete() ? now + 1 : end;
            Optional<String> failure = model.move(filter, row, now, next);
            if (failure.isPresent() || (next < end && budget.isInterrupted())) {
                return failure.or(() -> Optional.of("the run was interrupted"));
            }
            now = next;
        }
        if (!filter.belief.isFinite()) {
            return Optional.of("the prediction is not finite");
        }
        if (row < records.measured() && !update(row)) {
            return Optional.of("a measured output, its derivative or its noise is not finite at the estimate");
        }
        estimates.write(row, filter.belief);
        if (smoother != null) {
            smoother.mark(filter.belief);
        }
        return Optional.empty();
    }

    private boolean update(int row) {
        Image image = model.measure(filter.belief, row).orElse(null);
        if (image == null) {
            return false;
        }
        records.readMeasurements(row, observed);
        for (int i = 0; i < outputs; i++) {
            innovations.vectors[row * outputs + i] = observed[i] - image.mean[i];
        }
        int gainAt = settings.keepsGains ? row * filter.belief.size * outputs : 0;
        if (continuousGain.isPresent()) {
            double[] gain =
                    settings.keepsGains ? continuousGain.get().apply(row).data() : gains.matrices;
            System.arraycopy(gain, 0, gains.matrices, gainAt, gain.length);
            return true;
        }
        filter.update(image, observed);
        if (!filter.belief.isFinite()) {
            return false;
        }
        logLikelihood += filter.logDensity;
        surprises[row] = filter.usedCount == 0 ? Double.NaN : filter.surprise;
        for (int i = 0; i < filter.usedCount && settings.keepsCovariances; i++) {
            for (int j = 0; j < filter.usedCount; j++) {
                innovations.matrices[(row * outputs + filter.used[i]) * outputs + filter.used[j]] =
                        filter.innovationCovariance(i, j);
            }
        }
        if (settings.keepsGains) {
            filter.writeGain(gains.matrices, gainAt, outputs);
        }
        return true;
    }

    private Optional<Track> smooth(Smoother back) {
        Track smoothed = new Track(records.times().length, filter.belief.size, width);
        return back.smooth(filter.belief, smoothed, budget) ? Optional.of(smoothed) : Optional.empty();
    }
}
