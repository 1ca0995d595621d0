package io.extremum.engine.estimation.fitting.condensing;

import io.extremum.engine.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Removes some columns from a linear least-squares problem by Householder reflections. Pivoting on rows as well as on
 * columns keeps light rows accurate beside rows of a huge weight (Powell and Reid's rule), so equations can be carried as
 * heavy rows. It works on the given rows in place.
 */
public final class Elimination {
    /** Below this share of what a column began with, its rest is rounding. */
    private static final double ROUNDING = 4e-15;

    private final double[][] rows;
    private final boolean[] isPivot;
    private final List<double[]> reflectors = new ArrayList<>();
    private final Pivots pivots;

    /** Eliminates every one of the columns that is not exactly dependent. */
    public static Elimination of(List<double[]> rows, int firstColumn, int count) {
        return new Elimination(
                rows, IntStream.range(firstColumn, firstColumn + count).toArray(), Vectors.filled(count, 1), 0);
    }

    /** A column stays if what is left of it is below the threshold times its unit. Both arrays are reordered. */
    public Elimination(List<double[]> given, int[] columns, double[] units, double threshold) {
        rows = given.toArray(new double[0][]);
        isPivot = new boolean[rows.length];
        List<double[]> pivotRows = new ArrayList<>();
        double[] least = new double[columns.length];
        double[] lengths = new double[columns.length];
        double[] product = new double[rows.length == 0 ? 0 : rows[0].length];
        for (int k = 0; k < columns.length; k++) {
            measure(columns, k, lengths);
            int best = -1;
            for (int c = k; c < columns.length; c++) {
                least[c] = k == 0 && threshold > 0 ? threshold * units[c] + ROUNDING * lengths[c] : least[c];
                if (lengths[c] > least[c] && (best < 0 || lengths[c] / units[c] > lengths[best] / units[best])) {
                    best = c;
                }
            }
            if (best < 0) {
                break;
            }
            int column = columns[best];
            columns[best] = columns[k];
            units[best] = units[k];
            least[best] = least[k];
            columns[k] = column;
            pivotRows.add(reflect(column, lengths[best], product));
        }
        pivots = new Pivots(pivotRows, Arrays.copyOf(columns, pivotRows.size()));
    }

    public Pivots pivots() {
        return pivots;
    }

    /** The rows that no longer hold the eliminated columns. */
    public List<double[]> rest() {
        List<double[]> rest = new ArrayList<>(rows.length - reflectors.size());
        for (int i = 0; i < rows.length; i++) {
            if (!isPivot[i]) {
                rest.add(rows[i]);
            }
        }
        return rest;
    }

    /** The residuals of the rows as given, from those of the {@link #rest}. Multiplying out would cancel in a heavy row. */
    double[] residuals(double[] ofRest, int offset) {
        double[] all = new double[rows.length];
        for (int i = 0, next = offset; i < rows.length; i++) {
            all[i] = isPivot[i] ? 0 : ofRest[next++];
        }
        for (int k = reflectors.size() - 1; k >= 0; k--) {
            Vectors.addScaled(-Vectors.dot(reflectors.get(k), all), reflectors.get(k), all);
        }
        return all;
    }

    private void measure(int[] columns, int from, double[] lengths) {
        Arrays.fill(lengths, 0);
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            for (int c = isPivot[i] ? columns.length : from; c < columns.length; c++) {
                lengths[c] += row[columns[c]] * row[columns[c]];
            }
        }
        for (int c = from; c < columns.length; c++) {
            lengths[c] = lengths[c] > 1e-280 ? Math.sqrt(lengths[c]) : 0;
        }
    }

    /** Applies I − vvᵀ, which gathers the column in the row of its largest entry, and returns that row. */
    private double[] reflect(int column, double length, double[] product) {
        double[] v = new double[rows.length];
        int top = 0;
        for (int i = 0; i < rows.length; i++) {
            v[i] = isPivot[i] ? 0 : rows[i][column];
            top = Math.abs(v[i]) > Math.abs(v[top]) ? i : top;
        }
        double diagonal = -Math.copySign(length, v[top]);
        v[top] -= diagonal;
        Vectors.scale(1 / Math.sqrt(length * Math.abs(v[top])), v);
        Arrays.fill(product, 0);
        for (int i = 0; i < rows.length; i++) {
            addScaled(v[i], rows[i], product);
        }
        for (int i = 0; i < rows.length; i++) {
            addScaled(-v[i], product, rows[i]);
            rows[i][column] = isPivot[i] ? rows[i][column] : 0;
        }
        rows[top][column] = diagonal;
        isPivot[top] = true;
        reflectors.add(v);
        return rows[top];
    }

    private static void addScaled(double factor, double[] from, double[] to) {
        for (int j = 0, end = factor == 0 ? 0 : to.length; j < end; j++) {
            to[j] += factor * from[j];
        }
    }
}
