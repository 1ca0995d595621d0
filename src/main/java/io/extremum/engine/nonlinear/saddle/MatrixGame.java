package io.extremum.engine.nonlinear.saddle;

import io.extremum.engine.convex.ConvexOptions;
import io.extremum.engine.convex.ConvexSolver;
import io.extremum.engine.convex.model.ConvexMethod;
import io.extremum.engine.convex.model.ConvexSolution;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Residuals;
import io.extremum.engine.solve.Status;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The row player pays the column player the chosen entry. */
public record MatrixGame(double[][] payments) {

    /** Mixed strategies, what they pay, and how much either player could gain by a change, over the entries' spread. */
    public record Equilibrium(
            Status status,
            ConvexMethod method,
            double value,
            double[] rows,
            double[] columns,
            Residuals residuals,
            int iterations) {}

    public int rowCount() {
        return payments.length;
    }

    public int columnCount() {
        return payments[0].length;
    }

    /** The most that each row can lose. */
    public double[] rowMaxima() {
        return Arrays.stream(payments)
                .mapToDouble(row -> Arrays.stream(row).max().orElseThrow())
                .toArray();
    }

    /** The least that each column can win. */
    public double[] columnMinima() {
        double[] minima = payments[0].clone();
        for (double[] row : payments) {
            Arrays.setAll(minima, j -> Math.min(minima[j], row[j]));
        }
        return minima;
    }

    public double minMax() {
        return Arrays.stream(rowMaxima()).min().orElseThrow();
    }

    public double maxMin() {
        return Arrays.stream(columnMinima()).max().orElseThrow();
    }

    /**
     * Minimizes v subject to Aᵀp ≤ v, Σp = 1 and p ≥ 0; the duals are the other player's strategy. The value lies between
     * max-min and min-max, so that stretch sets the origin and the unit. The history is in the payments' own terms.
     */
    public Equilibrium solve(ConvexOptions options, Budget budget) {
        double low = maxMin();
        double high = minMax();
        double origin = Vectors.clamp(0, low, high);
        double spread = typicalDistance(origin);
        double unit = high > low ? Math.min(high - low, spread) : spread;
        Budget inner = budget.nested(
                budget.maxIterations(),
                line -> budget.record(
                        origin + unit * line.objective(), line.primal(), line.dual(), line.step(), line.details()));
        // The check below is on the strategies, which a point at the program's own tolerance may just miss.
        ConvexSolution solution = ConvexSolver.solve(
                program(origin, unit),
                new ConvexOptions(options.method(), Math.max(1e-12, options.tolerance() / 10)),
                inner);
        double[] rows = distribution(Arrays.copyOf(solution.x(), rowCount()));
        double[] columns = distribution(Vectors.scaled(-1, Arrays.copyOf(solution.rowDuals(), columnCount())));
        double[] lossOfRow = Arrays.stream(payments)
                .mapToDouble(row -> IntStream.range(0, row.length)
                        .mapToDouble(j -> (row[j] - origin) * columns[j])
                        .sum())
                .toArray();
        double[] gainOfColumn = new double[columnCount()];
        Arrays.setAll(
                gainOfColumn,
                j -> IntStream.range(0, rows.length)
                        .mapToDouble(i -> (payments[i][j] - origin) * rows[i])
                        .sum());
        double value = Vectors.dot(rows, lossOfRow);
        double columnsGain = Math.max(0, Arrays.stream(gainOfColumn).max().orElseThrow() - value) / unit;
        double rowsGain = Math.max(0, value - Arrays.stream(lossOfRow).min().orElseThrow()) / unit;
        Residuals residuals = new Residuals(columnsGain, rowsGain, columnsGain + rowsGain);
        Status status = residuals.earned(
                options.tolerance(), budget.isSpent() || inner.isSpent() ? budget.reason() : Status.NUMERICAL_FAILURE);
        return new Equilibrium(
                status, solution.method(), origin + value, rows, columns, residuals, solution.iterations());
    }

    /** The median distance of the other entries from this value, which a few huge ones do not move. */
    private double typicalDistance(double value) {
        double[] distances = Arrays.stream(payments)
                .flatMapToDouble(Arrays::stream)
                .filter(entry -> entry != value)
                .map(entry -> Math.abs(entry - value))
                .sorted()
                .toArray();
        return distances.length == 0 ? 1 : distances[(distances.length - 1) / 2];
    }

    private QuadraticProgram program(double origin, double unit) {
        int m = rowCount();
        int n = columnCount();
        Triplets entries = new Triplets();
        for (int i = 0; i < m; i++) {
            for (int j = 0; j < n; j++) {
                if (payments[i][j] != origin) {
                    entries.add(j, i, (payments[i][j] - origin) / unit);
                }
            }
            entries.add(n, i, 1);
        }
        IntStream.range(0, n).forEach(j -> entries.add(j, m, -1));
        double[] costs = new double[m + 1];
        double[] lower = new double[m + 1];
        double[] rowLower = Vectors.filled(n + 1, Double.NEGATIVE_INFINITY);
        double[] rowUpper = new double[n + 1];
        costs[m] = 1;
        lower[m] = Double.NEGATIVE_INFINITY;
        rowLower[n] = 1;
        rowUpper[n] = 1;
        return new QuadraticProgram(
                false,
                SparseMatrix.zero(m + 1, m + 1),
                costs,
                0,
                entries.toMatrix(n + 1, m + 1),
                rowLower,
                rowUpper,
                lower,
                Vectors.filled(m + 1, Double.POSITIVE_INFINITY));
    }

    /** The nearest strategy that can be played; an even one if the numbers say nothing. */
    private static double[] distribution(double[] shares) {
        double[] positive =
                Arrays.stream(shares).map(share -> share > 0 ? share : 0).toArray();
        double sum = Vectors.sumNorm(positive);
        return Arrays.stream(positive)
                .map(share -> sum > 0 && Double.isFinite(sum) ? share / sum : 1.0 / shares.length)
                .toArray();
    }
}
