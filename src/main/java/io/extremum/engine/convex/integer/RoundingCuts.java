package io.extremum.engine.convex.integer;

import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.convex.simplex.TableauView;
import io.extremum.engine.convex.simplex.lu.IndexedVector;
import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;
import java.util.Optional;

/**
 * Mixed-integer rounding of a weighted sum of rows (Marchand and Wolsey, "Aggregation and mixed integer rounding to
 * solve MIPs"). With weights from the tableau that is Gomory's cut. The sum is formed from the data, so the cut is valid
 * however inexact the weights are.
 *
 * <p>Variable n + i is the activity of row i, which makes the sum an equation with right-hand side 0. Each variable is
 * then measured from its nearer bound, so that it is nonnegative.
 */
final class RoundingCuts {
    /** A side nearer than this to an integer gives a weak cut with large coefficients. */
    private static final double LEAST_FRACTION = 0.02;
    /** The share of its terms below which a sum is taken to have cancelled. */
    private static final double CANCELLED = 1e-13;

    private static final int MOST_DIVISORS = 6;

    private final IntegerProgram problem;
    private final Domain domain;
    private final int columns;
    private final double[] x;
    /** For each variable: its nearer bound, 1 if that is the lower and −1 if the upper, and its distance from it. */
    private final double[] origin;

    private final double[] direction;
    private final double[] distance;
    private final IndexedVector sum;
    private final IndexedVector sumTerms;
    private final IndexedVector cut;

    RoundingCuts(IntegerProgram problem, Domain domain, double[] x) {
        this.problem = problem;
        this.domain = domain;
        this.x = x;
        QuadraticProgram program = problem.program;
        columns = x.length;
        int variables = columns + program.rowCount();
        origin = new double[variables];
        direction = new double[variables];
        distance = new double[variables];
        for (int j = 0; j < columns; j++) {
            measure(j, x[j], domain.lower[j], domain.upper[j]);
        }
        for (int i = 0; i < program.rowCount(); i++) {
            measure(columns + i, problem.rows.columnDot(i, x), program.rowLower()[i], program.rowUpper()[i]);
        }
        sum = new IndexedVector(variables);
        sumTerms = new IndexedVector(variables);
        cut = new IndexedVector(columns);
    }

    private void measure(int j, double value, double lower, double upper) {
        boolean fromLower = value - lower <= upper - value;
        origin[j] = fromLower ? lower : upper;
        direction[j] = fromLower ? 1 : -1;
        distance[j] = Math.abs(value - origin[j]);
    }

    Optional<Cut> fromTableau(TableauView tableau, int basic) {
        clear();
        tableau.rowWeights(basic, this::addRow);
        return round(1);
    }

    /** The deepest cut from one row, divided by the coefficient of one of its fractional variables. */
    Optional<Cut> fromRow(int row) {
        clear();
        addRow(row, -direction[columns + row]);
        Optional<Cut> best = Optional.empty();
        int tried = 0;
        for (int k = 0; k < sum.count && tried < MOST_DIVISORS; k++) {
            int j = sum.index[k];
            if (j < columns && problem.isInteger[j] && distance[j] > Branching.NEARLY_WHOLE) {
                tried++;
                for (int parts = 1; parts <= 4; parts *= 2) {
                    Optional<Cut> next = round(Math.abs(sum.value[j]) / parts);
                    if (next.isPresent()
                            && (best.isEmpty()
                                    || next.get().depth() > best.get().depth())) {
                        best = next;
                    }
                }
            }
        }
        return best;
    }

    private void clear() {
        sum.clear();
        sumTerms.clear();
    }

    private void addRow(int row, double weight) {
        SparseMatrix rows = problem.rows;
        for (int p = rows.start()[row]; p < rows.start()[row + 1]; p++) {
            sum.add(rows.index()[p], weight * rows.value()[p]);
            sumTerms.add(rows.index()[p], Math.abs(weight * rows.value()[p]));
        }
        sum.add(columns + row, -weight);
    }

    private boolean isInteger(int j) {
        return j < columns ? problem.isInteger[j] : problem.rowStep[j - columns] > 0 && origin[j] % 1 == 0;
    }

    private Optional<Cut> round(double divisor) {
        double side = 0;
        for (int k = 0; k < sum.count; k++) {
            int j = sum.index[k];
            if (Double.isFinite(origin[j])) {
                side -= entry(j, divisor) * origin[j];
            } else if (!needsNoBound(j, entry(j, divisor))) {
                return Optional.empty();
            }
        }
        double fraction = side - Math.floor(side);
        if (IntegerProgram.fractionality(side) < LEAST_FRACTION || !(Math.abs(side) < 1e7)) {
            return Optional.empty();
        }
        cut.clear();
        double cutSide = Math.floor(side);
        for (int k = 0; k < sum.count; k++) {
            int j = sum.index[k];
            if (Double.isFinite(origin[j])) {
                double rounded = direction[j] * rounded(j, direction[j] * entry(j, divisor), fraction);
                cutSide += rounded * origin[j];
                addToCut(j, rounded);
            } else {
                addToCut(j, Math.rint(entry(j, divisor)));
            }
        }
        double[] values = new double[cut.count];
        Arrays.setAll(values, k -> withoutNoise(cut.value[cut.index[k]]));
        return Cut.of(cut.index, values, cut.count, cutSide, domain, x);
    }

    private static double withoutNoise(double entry) {
        return Math.abs(entry) < 1e-50 ? 0 : entry;
    }

    private double entry(int j, double divisor) {
        return Math.abs(sum.value[j]) <= CANCELLED * sumTerms.value[j] ? 0 : sum.value[j] / divisor;
    }

    private boolean needsNoBound(int j, double entry) {
        return entry == 0 || (j < columns && problem.isInteger[j] && IntegerProgram.fractionality(entry) < CANCELLED);
    }

    private double rounded(int j, double entry, double fraction) {
        if (!isInteger(j)) {
            return Math.min(0, entry) / (1 - fraction);
        }
        if (IntegerProgram.fractionality(entry) < CANCELLED) {
            return Math.rint(entry);
        }
        return Math.floor(entry) + Math.max(0, entry - Math.floor(entry) - fraction) / (1 - fraction);
    }

    private void addToCut(int j, double coefficient) {
        if (coefficient == 0) {
            return;
        }
        if (j < columns) {
            accumulate(j, coefficient);
            return;
        }
        SparseMatrix rows = problem.rows;
        for (int p = rows.start()[j - columns]; p < rows.start()[j - columns + 1]; p++) {
            accumulate(rows.index()[p], coefficient * rows.value()[p]);
        }
    }

    private void accumulate(int j, double term) {
        boolean cancels = Math.abs(cut.value[j] + term) <= CANCELLED * Math.abs(term);
        cut.add(j, cancels ? -cut.value[j] : term);
    }
}
