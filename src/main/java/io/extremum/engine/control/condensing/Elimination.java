package io.extremum.engine.control.condensing;

import io.extremum.engine.control.program.Definitions;
import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The linear algebra of eliminating defined variables (Bock and Plitt's condensing). Each is given by one row, from free
 * variables and earlier defined ones, so a step d in the free ones extends to a step Z d that keeps those rows.
 */
final class Elimination {
    final Definitions definitions;

    /** The variables that are not defined, and the rows that define none. */
    final int[] free;

    final int[] otherRows;

    /** The Jacobian with a column for each row. */
    private final SparseMatrix byRow;

    private final int[] sourceOfEntry;
    private final int[] pivots;

    Elimination(SparseMatrix pattern, Definitions definitions) {
        this.definitions = definitions;
        free = without(pattern.columns(), definitions.variables());
        otherRows = without(pattern.rows(), definitions.rows());
        byRow = pattern.withValues(IntStream.range(0, pattern.entryCount())
                        .asDoubleStream()
                        .toArray())
                .transpose();
        sourceOfEntry =
                Arrays.stream(byRow.value()).mapToInt(entry -> (int) entry).toArray();
        pivots = new int[definitions.count()];
        Arrays.setAll(
                pivots,
                k -> byRow.position(definitions.variables()[k], definitions.rows()[k]));
    }

    /** Takes the Jacobian's values, in the order of its pattern. */
    void linearize(double[] jacobian) {
        for (int p = 0; p < sourceOfEntry.length; p++) {
            byRow.value()[p] = jacobian[sourceOfEntry[p]];
        }
    }

    /** The entries of the free variables. */
    double[] ofFree(double[] all) {
        return Arrays.stream(free).mapToDouble(j -> all[j]).toArray();
    }

    double rowTimes(int row, double[] step) {
        return byRow.columnDot(row, step);
    }

    /** Fills in the defined entries of a step, so that each defining row changes by {@code changes[row]}, or by 0. */
    void extend(double[] step, double @Nullable [] changes) {
        for (int k = 0; k < pivots.length; k++) {
            int row = definitions.rows()[k];
            int variable = definitions.variables()[k];
            step[variable] = 0;
            step[variable] = ((changes == null ? 0 : changes[row]) - rowTimes(row, step)) / byRow.value()[pivots[k]];
        }
    }

    /** Writes the column of Z for the k-th free variable. */
    void column(int k, double[] step) {
        Arrays.fill(step, 0);
        step[free[k]] = 1;
        extend(step, null);
    }

    /**
     * Subtracts from a gradient the multiples of the defining rows that clear its defined entries, which leaves Zᵀ
     * gradient in the free ones. The multiples go to {@code multipliers}, by row.
     */
    void reduce(double[] gradient, double[] multipliers) {
        for (int k = pivots.length - 1; k >= 0; k--) {
            int row = definitions.rows()[k];
            multipliers[row] = gradient[definitions.variables()[k]] / byRow.value()[pivots[k]];
            addRow(-multipliers[row], row, gradient);
        }
    }

    void addRow(double factor, int row, double[] gradient) {
        for (int p = byRow.start()[row]; p < byRow.start()[row + 1] && factor != 0; p++) {
            gradient[byRow.index()[p]] += factor * byRow.value()[p];
        }
    }

    private static int[] without(int count, int[] excluded) {
        BitSet isExcluded = new BitSet(count);
        Arrays.stream(excluded).forEach(isExcluded::set);
        return IntStream.range(0, count).filter(k -> !isExcluded.get(k)).toArray();
    }
}
