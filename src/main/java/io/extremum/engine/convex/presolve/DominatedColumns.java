package io.extremum.engine.convex.presolve;

import static io.extremum.engine.convex.presolve.LinkedMatrix.END;

import io.extremum.engine.convex.model.Basis.Standing;
import java.util.Arrays;

/**
 * A singleton column that lacks a bound limits its row's multiplier. These limits may settle the sign of another
 * column's reduced cost, which puts it on a bound, or of the multiplier itself, which makes the row an equation.
 */
final class DominatedColumns {
    /** The relative margin by which a sign must hold. Being strict keeps the columns that gave the limits. */
    private static final double MARGIN = 1e-9;

    private final Workspace work;
    private final double[] leastMultiplier;
    private final double[] greatestMultiplier;

    private DominatedColumns(Workspace work) {
        this.work = work;
        leastMultiplier = new double[work.rowLower.length];
        greatestMultiplier = new double[work.rowLower.length];
    }

    static void reduce(Workspace work) {
        DominatedColumns pass = new DominatedColumns(work);
        if (pass.limitMultipliers()) {
            pass.settleRows();
            for (int j = 0; j < work.cost.length && !work.hasNoOptimum; j++) {
                if (!work.columnGone[j] && work.isLinear(j)) {
                    pass.settleColumn(j);
                }
            }
        }
    }

    private boolean limitMultipliers() {
        Arrays.fill(leastMultiplier, Double.NEGATIVE_INFINITY);
        Arrays.fill(greatestMultiplier, Double.POSITIVE_INFINITY);
        boolean found = false;
        for (int j = 0; j < work.cost.length; j++) {
            if (work.columns.length[j] != 1 || !work.isLinearAndContinuous(j)) {
                continue;
            }
            int entry = work.columns.first[j];
            int row = work.rows.of[entry];
            double a = work.matrix.value[entry];
            if (Double.isInfinite(a > 0 ? work.upper[j] : work.lower[j])) {
                greatestMultiplier[row] = Math.min(greatestMultiplier[row], work.cost[j] / a);
                found = true;
            }
            if (Double.isInfinite(a > 0 ? work.lower[j] : work.upper[j])) {
                leastMultiplier[row] = Math.max(leastMultiplier[row], work.cost[j] / a);
                found = true;
            }
        }
        return found;
    }

    private void settleRows() {
        for (int i = 0; i < leastMultiplier.length; i++) {
            if (work.rowGone[i]) {
                continue;
            }
            if (!work.isEquation(i) && (leastMultiplier[i] > 0 || greatestMultiplier[i] < 0)) {
                work.makeEquation(i, leastMultiplier[i] > 0 ? Standing.AT_LOWER : Standing.AT_UPPER);
            }
            if (Double.isInfinite(work.rowUpper[i])) {
                leastMultiplier[i] = Math.max(leastMultiplier[i], 0);
            }
            if (Double.isInfinite(work.rowLower[i])) {
                greatestMultiplier[i] = Math.min(greatestMultiplier[i], 0);
            }
            work.hasNoOptimum |= leastMultiplier[i] > greatestMultiplier[i]
                    && !Rounding.areEqual(leastMultiplier[i], greatestMultiplier[i]);
        }
    }

    private void settleColumn(int column) {
        double least = work.cost[column] - MARGIN * Math.abs(work.cost[column]);
        double greatest = work.cost[column] + MARGIN * Math.abs(work.cost[column]);
        for (int e = work.columns.first[column]; e != END; e = work.columns.next[e]) {
            int row = work.rows.of[e];
            double a = work.matrix.value[e];
            double mostPaid = a * (a > 0 ? greatestMultiplier : leastMultiplier)[row];
            double leastPaid = a * (a > 0 ? leastMultiplier : greatestMultiplier)[row];
            least -= mostPaid + MARGIN * Math.abs(mostPaid);
            greatest -= leastPaid - MARGIN * Math.abs(leastPaid);
            if (Double.isInfinite(least) && Double.isInfinite(greatest)) {
                return;
            }
        }
        if (least > 0) {
            work.fixAt(column, Standing.AT_LOWER);
        } else if (greatest < 0) {
            work.fixAt(column, Standing.AT_UPPER);
        }
    }
}
