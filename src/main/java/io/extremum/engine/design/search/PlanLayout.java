package io.extremum.engine.design.search;

import io.extremum.engine.design.model.Allowance;
import io.extremum.engine.design.model.Ranges;
import io.extremum.engine.design.model.Run;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where each run's settings, weights and constraints lie in a {@link PlanProgram}, and the linear rows of the allowance. */
final class PlanLayout {
    private static final double ROUNDING = 1e-13;

    final boolean movesWeights;
    final double weightUnit;
    final int[][] free;
    final double[][] lengths;
    final int[] firstSetting;
    final int[] firstWeight;
    final int[] firstRow;
    final double[] start;
    final Ranges variables;
    final Ranges rows;

    /** The Jacobian, with the values of the linear rows and zeros for the runs' constraints. */
    final SparseMatrix pattern;

    /** The linear rows at x = 0. */
    final double[] rowOffsets;

    private final List<Run> runs;

    PlanLayout(List<Run> runs, @Nullable Allowance allowance, boolean movesWeights) {
        this.runs = runs;
        this.movesWeights = movesWeights;
        weightUnit = allowance == null ? 1 : allowance.repeats();
        int count = runs.size();
        free = new int[count][];
        lengths = new double[count][];
        firstSetting = new int[count + 1];
        firstWeight = new int[count + 1];
        firstRow = new int[count + 1];
        for (int r = 0; r < count; r++) {
            Run run = runs.get(r);
            free[r] = IntStream.range(0, run.settings().length)
                    .filter(run.bounds()::isFree)
                    .toArray();
            lengths[r] = run.experiment().lengths(run.settings(), run.bounds());
            firstSetting[r + 1] = firstSetting[r] + free[r].length;
            firstRow[r + 1] = firstRow[r]
                    + (free[r].length == 0 ? 0 : run.experiment().constraints().count());
        }
        firstWeight[0] = firstSetting[count];
        for (int r = 0; r < count; r++) {
            firstWeight[r + 1] = firstWeight[r] + (movesWeights ? runs.get(r).weights().length : 0);
        }
        start = new double[firstWeight[count]];
        variables = new Ranges(new double[start.length], Vectors.filled(start.length, 1));
        int shared =
                allowance == null ? 0 : movesWeights ? allowance.limits().length : allowance.chargesSettings() ? 1 : 0;
        int rowCount = firstRow[count] + shared;
        rows = new Ranges(Vectors.filled(rowCount, Double.NEGATIVE_INFINITY), new double[rowCount]);
        rowOffsets = new double[rowCount];
        Triplets entries = new Triplets();
        IntStream.range(0, count).forEach(r -> place(r, entries));
        if (allowance != null && shared > 0) {
            placeAllowance(allowance, entries);
        }
        pattern = entries.toMatrix(rowCount, start.length);
    }

    int runCount() {
        return runs.size();
    }

    Run run(int r, double[] x) {
        Run run = runs.get(r);
        double[] settings = run.settings().clone();
        for (int f = 0; f < free[r].length; f++) {
            int j = free[r][f];
            int column = firstSetting[r] + f;
            double moved = settings[j] + lengths[r][j] * x[column];
            settings[j] = tidy(
                    moved,
                    ROUNDING * lengths[r][j],
                    run.bounds().lower()[j],
                    run.bounds().upper()[j]);
        }
        double[] weights = run.weights().clone();
        for (int k = 0; k < weights.length && movesWeights; k++) {
            weights[k] = weightUnit * Vectors.clamp(x[firstWeight[r] + k], 0, 1);
        }
        return new Run(run.experiment(), settings, run.bounds(), weights);
    }

    /** A value that misses a bound or 0 by rounding alone lies on it. */
    private static double tidy(double value, double noise, double lower, double upper) {
        if (value <= lower + noise || value >= upper - noise) {
            return value <= lower + noise ? lower : upper;
        }
        return Math.abs(value) <= noise ? 0 : value;
    }

    private void place(int r, Triplets entries) {
        Run run = runs.get(r);
        for (int f = 0; f < free[r].length; f++) {
            int j = free[r][f];
            int column = firstSetting[r] + f;
            variables.lower()[column] = (run.bounds().lower()[j] - run.settings()[j]) / lengths[r][j];
            variables.upper()[column] = (run.bounds().upper()[j] - run.settings()[j]) / lengths[r][j];
            for (int row = firstRow[r]; row < firstRow[r + 1]; row++) {
                entries.add(row, column, 0);
            }
        }
        for (int k = firstWeight[r]; k < firstWeight[r + 1]; k++) {
            start[k] = run.weights()[k - firstWeight[r]] / weightUnit;
        }
        Ranges constraints = run.experiment().constraints();
        System.arraycopy(constraints.lower(), 0, rows.lower(), firstRow[r], firstRow[r + 1] - firstRow[r]);
        System.arraycopy(constraints.upper(), 0, rows.upper(), firstRow[r], firstRow[r + 1] - firstRow[r]);
    }

    /** With fixed weights only the last limit, which the settings draw on, can change. */
    private void placeAllowance(Allowance allowance, Triplets entries) {
        int last = rows.count() - 1;
        int shift = rows.count() - allowance.limits().length;
        for (int row = firstRow[runs.size()]; row <= last; row++) {
            rows.upper()[row] = allowance.limits()[row - shift];
            rows.lower()[row] = allowance.isExact() ? rows.upper()[row] : Double.NEGATIVE_INFINITY;
        }
        SparseMatrix usage = allowance.usage();
        double[] weights = Run.weightsOf(runs);
        for (int k = 0; k < weights.length; k++) {
            for (int p = usage.start()[k]; p < usage.start()[k + 1]; p++) {
                if (movesWeights) {
                    entries.add(shift + usage.index()[p], firstWeight[0] + k, weightUnit * usage.value()[p]);
                } else if (shift + usage.index()[p] == last) {
                    rowOffsets[last] += usage.value()[p] * weights[k];
                }
            }
        }
        rowOffsets[last] += allowance.costOf(runs);
        for (int r = 0; r < runs.size() && allowance.chargesSettings(); r++) {
            for (int f = 0; f < free[r].length; f++) {
                entries.add(last, firstSetting[r] + f, allowance.settingCosts()[free[r][f]] * lengths[r][free[r][f]]);
            }
        }
    }
}
