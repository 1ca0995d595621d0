package io.extremum.engine.leastsquares.direct;

import io.extremum.engine.leastsquares.dense.Triangle;
import io.extremum.engine.leastsquares.model.FitOptions;
import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.leastsquares.model.ResidualModel;
import io.extremum.engine.leastsquares.residuals.Block;
import io.extremum.engine.leastsquares.residuals.Sweep;
import io.extremum.engine.leastsquares.residuals.WeightedResiduals;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Recursive least squares in square-root information form: each row updates a triangle by reflections, so no prior is
 * needed and the estimate after each row is the exact weighted solution. A sliding window never takes a row out again,
 * which would be unstable. It keeps the triangles of every tail of its older rows, and merges one with the newer rows.
 */
public final class RecursiveFit {
    private final int n;
    private final double decay;
    private final int window;
    private final double threshold;
    private final double[][] estimates;
    /** Entry k stands for the older rows from the k-th on. */
    private final List<Triangle> tails = new ArrayList<>();

    private final List<double[]> newerRows = new ArrayList<>();
    private final double[][] scratch;
    private Triangle newer;
    private int firstTail;
    private int seen;

    private RecursiveFit(FitProblem problem, FitOptions options) {
        n = problem.parameterCount();
        decay = Math.sqrt(options.forgetting());
        estimates = new double[problem.residuals().rowCount()][n];
        window = options.window() < estimates.length ? options.window() : FitOptions.NO_WINDOW;
        threshold = problem.rankThreshold();
        scratch = new double[n + 1][1];
        newer = new Triangle(n);
    }

    /** The estimate after each row; NaN while the rows in view do not determine it. */
    public static double[][] estimates(FitProblem problem, FitOptions options, Budget budget) {
        long n = problem.parameterCount();
        long m = problem.residuals().rowCount();
        budget.admit(
                8 * (m + (options.window() < m ? options.window() : 0) * (n + 2)) * (n + 3), "the recursive estimates");
        double[] origin = new double[problem.parameterCount()];
        return new Sweep(problem.residuals(), budget)
                .runInOrder(
                        new RecursiveFit(problem, options),
                        (fit, space, block) -> fit.take(space.differentiate(block, origin)))
                .estimates;
    }

    /** The problem that the last estimate solves. */
    public static FitProblem weighted(FitProblem problem, FitOptions options, Budget budget) {
        ResidualModel model = problem.residuals();
        double[] factors = new double[Math.min(options.window(), model.rowCount())];
        Arrays.setAll(factors, i -> Math.pow(options.forgetting(), 0.5 * (factors.length - 1 - i)));
        double[] data = new Sweep(new WeightedResiduals(model, factors, 0), budget)
                .residuals(new double[model.parameterCount()]);
        return problem.withResiduals(new WeightedResiduals(model, factors, Vectors.norm(data)));
    }

    private void take(Block block) {
        for (int i = 0; i < block.rows(); i++) {
            double[] row = new double[n + 1];
            for (int j = 0; j < n; j++) {
                row[j] = block.jacobian()[j][i];
            }
            row[n] = block.residuals()[i];
            newer.scale(decay);
            absorb(newer, row, 1);
            if (window != FitOptions.NO_WINDOW) {
                slide(row);
            }
            if (!inView().solve(threshold, estimates[seen])) {
                Arrays.fill(estimates[seen], Double.NaN);
            }
            seen++;
        }
    }

    private void slide(double[] row) {
        newerRows.add(row);
        firstTail++;
        if (newerRows.size() < window) {
            return;
        }
        tails.clear();
        Triangle tail = new Triangle(n);
        for (int k = window - 1; k >= 0; k--) {
            absorb(tail, newerRows.get(k), Math.pow(decay, window - 1 - k));
            tails.add(tail.copy());
        }
        Collections.reverse(tails);
        firstTail = 0;
        newerRows.clear();
        newer = new Triangle(n);
    }

    private Triangle inView() {
        if (tails.isEmpty()) {
            return newer;
        }
        Triangle both = newer.copy();
        both.absorb(tails.get(firstTail), Math.pow(decay, newerRows.size()));
        return both;
    }

    private void absorb(Triangle triangle, double[] row, double factor) {
        for (int j = 0; j <= n; j++) {
            scratch[j][0] = factor * row[j];
        }
        triangle.absorb(scratch, scratch[n], 1);
    }
}
