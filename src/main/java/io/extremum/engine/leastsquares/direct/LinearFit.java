package io.extremum.engine.leastsquares.direct;

import io.extremum.engine.leastsquares.dense.Factorization;
import io.extremum.engine.leastsquares.dense.PivotedQr;
import io.extremum.engine.leastsquares.dense.Triangle;
import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.leastsquares.residuals.Sweep;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.dense.DenseKernels;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A linear fit without constraints: one orthogonal factorization, then refinement with residuals and gradients in twice
 * the working precision. That removes the error of order κ²ε which QR alone leaves on large residuals (Björck, "Numerical
 * Methods for Least Squares Problems"). Where rank is short, the answer is the shortest of all solutions.
 */
public final class LinearFit {
    private static final int MOST_REFINEMENTS = 6;

    private final int n;
    private final Sweep sweep;
    private final double[] origin;
    private final double[] units;

    private LinearFit(FitProblem problem, Budget budget) {
        n = problem.parameterCount();
        budget.admit(64L * n * n, "the dense least-squares problem");
        sweep = new Sweep(problem.residuals(), budget);
        origin = new double[n];
        units = new double[n];
    }

    public static double[] solve(FitProblem problem, Factorization.Maker factorization, Budget budget) {
        return new LinearFit(problem, budget).solve(factorization, problem.rankThreshold());
    }

    private double[] solve(Factorization.Maker factorization, double threshold) {
        List<Triangle> parts = sweep.run(() -> new Triangle(n), (triangle, space, block) -> {
            space.differentiate(block, origin);
            triangle.absorb(space.jacobian(), space.residuals(), space.rows());
        });
        Triangle triangle = parts.get(0);
        parts.subList(1, parts.size()).forEach(part -> triangle.absorb(part, 1));
        double[][] columns = triangle.matrix();
        Arrays.setAll(units, j -> Vectors.norm(columns[j]) == 0 ? 1 : Vectors.norm(columns[j]));
        if (!Vectors.isFinite(units)) {
            return origin;
        }
        Arrays.setAll(columns, j -> Vectors.scaled(1 / units[j], columns[j]));
        Factorization factors = factorization.of(columns, n, threshold);
        double[] x = shortest(unscaled(factors.solve(Vectors.scaled(-1, triangle.projection()))), factors.nullSpace());
        refine(x, factors);
        return x;
    }

    private void refine(double[] x, Factorization factors) {
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_REFINEMENTS; round++) {
            double[] correction = factors.solve(factors.solveTransposed(unscaled(gradient(x))));
            double size = Vectors.norm(correction);
            if (!(size < 0.5 * previous)) {
                return;
            }
            previous = size;
            double[] change = unscaled(correction);
            Vectors.addScaled(-1, change, x);
            if (IntStream.range(0, n).allMatch(j -> Math.abs(change[j]) <= 1e-11 * Math.abs(x[j]))) {
                return;
            }
        }
    }

    /** Removes the part of x that the data cannot see, in the user's units. */
    private double[] shortest(double[] x, double[][] nullSpace) {
        double[][] unseen = new double[nullSpace.length][];
        for (int k = 0; k < unseen.length; k++) {
            // Rounding in an entry would pass for a real part of the direction once its column's unit is divided out.
            double noise = 1e-13 * Vectors.maxNorm(nullSpace[k]);
            unseen[k] = unscaled(Arrays.stream(nullSpace[k])
                    .map(entry -> Math.abs(entry) > noise ? entry : 0)
                    .toArray());
            Vectors.scale(1 / Vectors.norm(unseen[k]), unseen[k]);
        }
        double[] along =
                new PivotedQr(Arrays.stream(unseen).map(double[]::clone).toArray(double[][]::new), n, 1e-8).solve(x);
        for (int k = 0; k < unseen.length; k++) {
            Vectors.addScaled(-along[k], unseen[k], x);
        }
        return x;
    }

    private double[] unscaled(double[] values) {
        double[] result = new double[n];
        Arrays.setAll(result, j -> values[j] / units[j]);
        return result;
    }

    /** Jᵀ(r(0) + Jx), with each sum held as a leading part and its rounding error. */
    private double[] gradient(double[] x) {
        List<double[][]> parts = sweep.run(() -> new double[2][n], (sums, space, block) -> {
            int rows = space.differentiate(block, origin).rows();
            double[] high = space.residuals();
            double[] low = space.twin().residuals();
            Arrays.fill(low, 0);
            for (int j = 0; j < n; j++) {
                double[] column = space.jacobian()[j];
                for (int i = 0; i < rows; i++) {
                    addProduct(column[i], x[j], high, low, i);
                }
            }
            for (int j = 0; j < n; j++) {
                double[] column = space.jacobian()[j];
                for (int i = 0; i < rows; i++) {
                    addProduct(column[i], high[i], sums[0], sums[1], j);
                }
                sums[1][j] += DenseKernels.dot(rows, column, 0, low, 0);
            }
        });
        double[] high = new double[n];
        double[] low = new double[n];
        for (double[][] part : parts) {
            for (int j = 0; j < n; j++) {
                addProduct(part[0][j], 1, high, low, j);
                low[j] += part[1][j];
            }
        }
        Vectors.addScaled(1, low, high);
        return high;
    }

    private static void addProduct(double a, double b, double[] high, double[] low, int at) {
        double product = a * b;
        double sum = high[at] + product;
        double added = sum - high[at];
        low[at] += (high[at] - (sum - added)) + (product - added) + Math.fma(a, b, -product);
        high[at] = sum;
    }
}
