package io.extremum.engine.estimation.fitting.condensing;

import io.extremum.engine.leastsquares.model.PassInterruptedException;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Minimizes the condensed rows of all runs within bounds. On each face every run eliminates its own unknowns, which
 * leaves a small problem in the shared ones, so the work is linear in the number of runs. All wrong bounds are exchanged
 * at once while that helps, and then one at a time (Júdice and Pires's block principal pivoting).
 */
public final class BoundedStep {
    private static final int PATIENCE = 3;
    private static final int USUAL_FACES = 100;
    private static final double ROUNDING = 1e-13;

    /**
     * By unknown.
     *
     * @param lower the least change, at most 0
     * @param units above 0: about how far a unit change moves the residuals
     * @param ridge the weight of a row that damps the change
     */
    public record Columns(double[] lower, double[] upper, double[] units, double[] ridge) {}

    /** Rows in the columns [the unknowns of these numbers | constant]. */
    public record Part(int[] columns, List<double[]> rows) {}

    private final List<Part> parts = new ArrayList<>();
    private final int[] shared;
    private final Columns columns;
    private final double threshold;
    /** −1 or 1 for an unknown on its lower or upper bound, else 0. */
    private final int[] side;

    private final double[] change;
    private final double[] gradient;
    private double residualNorm;

    /** A direction that moves the residuals by less than the threshold, in units, is left alone. */
    public BoundedStep(List<Part> runs, int sharedCount, Columns columns, double threshold) {
        this.columns = columns;
        this.threshold = threshold;
        shared = IntStream.range(0, sharedCount).toArray();
        runs.forEach(run -> parts.add(damped(run, sharedCount)));
        parts.add(damped(new Part(shared, List.of()), 0));
        side = IntStream.range(0, columns.units.length)
                .map(j -> columns.lower[j] == 0 ? -1 : columns.upper[j] == 0 ? 1 : 0)
                .toArray();
        change = new double[side.length];
        gradient = new double[side.length];
    }

    /** The change of each unknown, exactly that of its bound where it meets one. */
    public double[] solve(Budget budget) {
        int fewest = Integer.MAX_VALUE;
        for (int faces = 0, patience = PATIENCE; faces < USUAL_FACES + side.length; faces++) {
            PassInterruptedException.throwIfDue(budget);
            solveFace();
            int[] wrong = IntStream.range(0, side.length).filter(this::isWrong).toArray();
            if (wrong.length == 0) {
                break;
            }
            patience = wrong.length < fewest ? PATIENCE : patience - 1;
            fewest = Math.min(fewest, wrong.length);
            for (int k = patience >= 0 ? 0 : wrong.length - 1; k < wrong.length; k++) {
                side[wrong[k]] = side[wrong[k]] != 0 ? 0 : change[wrong[k]] < 0 ? -1 : 1;
            }
        }
        Arrays.setAll(change, j -> Vectors.clamp(change[j], columns.lower[j], columns.upper[j]));
        return change;
    }

    private boolean isWrong(int j) {
        return side[j] == 0
                ? change[j] < columns.lower[j] || change[j] > columns.upper[j]
                : columns.lower[j] < columns.upper[j]
                        && side[j] * gradient[j] > ROUNDING * columns.units[j] * residualNorm;
    }

    private Part damped(Part part, int firstOwn) {
        List<double[]> rows = new ArrayList<>(part.rows);
        for (int c = firstOwn; c < part.columns.length; c++) {
            if (columns.ridge[part.columns[c]] > 0) {
                double[] row = new double[part.columns.length + 1];
                row[c] = columns.ridge[part.columns[c]];
                rows.add(row);
            }
        }
        return new Part(part.columns, rows);
    }

    private void solveFace() {
        Arrays.setAll(change, j -> side[j] == 0 ? 0 : side[j] < 0 ? columns.lower[j] : columns.upper[j]);
        Arrays.fill(gradient, 0);
        List<Elimination> owns = new ArrayList<>();
        List<double[]> common = new ArrayList<>();
        int[] offsets = new int[parts.size()];
        for (Part part : parts) {
            offsets[owns.size()] = common.size();
            Elimination own = eliminate(withHeldMoved(part), part.columns, shared.length);
            owns.add(own);
            for (double[] row : own.rest()) {
                double[] narrow = Arrays.copyOf(row, shared.length + 1);
                narrow[shared.length] = row[part.columns.length];
                common.add(narrow);
            }
        }
        Elimination last = eliminate(common, shared, 0);
        substitute(last, shared);
        double[] left = last.residuals(
                last.rest().stream().mapToDouble(row -> row[shared.length]).toArray(), 0);
        residualNorm = Vectors.norm(left);
        for (int p = 0; p < parts.size(); p++) {
            Part part = parts.get(p);
            substitute(owns.get(p), part.columns);
            double[] residuals = owns.get(p).residuals(left, offsets[p]);
            for (int i = 0; i < residuals.length; i++) {
                for (int c = 0; c < part.columns.length; c++) {
                    gradient[part.columns[c]] += residuals[i] * part.rows.get(i)[c];
                }
            }
        }
    }

    private List<double[]> withHeldMoved(Part part) {
        List<double[]> rows = new ArrayList<>();
        for (double[] given : part.rows) {
            double[] row = given.clone();
            for (int c = 0; c < part.columns.length; c++) {
                row[part.columns.length] += row[c] * change[part.columns[c]];
            }
            rows.add(row);
        }
        return rows;
    }

    private Elimination eliminate(List<double[]> rows, int[] numbers, int first) {
        int[] free = IntStream.range(first, numbers.length)
                .filter(c -> side[numbers[c]] == 0)
                .toArray();
        return new Elimination(
                rows,
                free,
                Arrays.stream(free).mapToDouble(c -> columns.units[numbers[c]]).toArray(),
                threshold);
    }

    private void substitute(Elimination elimination, int[] numbers) {
        double[] v = new double[numbers.length + 1];
        Arrays.setAll(v, c -> c == numbers.length ? 1 : side[numbers[c]] == 0 ? change[numbers[c]] : 0);
        elimination.pivots().solve(v);
        for (int c : elimination.pivots().columns()) {
            change[numbers[c]] = v[c];
        }
    }
}
