package io.extremum.engine.convex.presolve;

import io.extremum.engine.convex.model.Basis.Standing;

/** The reductions for rows, and for columns, that are multiples of one another. */
final class Duplicates {
    private final Workspace work;

    Duplicates(Workspace work) {
        this.work = work;
    }

    void reduceRows() {
        new ParallelLines(work.matrix, work.rows).visit(row -> !work.hasNoOptimum, this::mergeRows);
    }

    void reduceColumns() {
        new ParallelLines(work.matrix, work.columns)
                .visit(j -> work.isLinear(j) && work.lower[j] < work.upper[j] && !work.hasNoOptimum, this::meetColumns);
    }

    /** Keeps the row with the larger entries, so that the other's residual is no larger than its own. */
    private int mergeRows(int earlier, int row, double factor) {
        return Math.abs(factor) <= 1 ? mergeRowInto(earlier, row, factor) : mergeRowInto(row, earlier, 1 / factor);
    }

    private int mergeRowInto(int kept, int removed, double factor) {
        double low = (factor > 0 ? work.rowLower : work.rowUpper)[removed] / factor;
        double high = (factor > 0 ? work.rowUpper : work.rowLower)[removed] / factor;
        double size = Math.max(work.movedIntoSides[kept], work.movedIntoSides[removed] / Math.abs(factor));
        work.movedIntoSides[kept] = size;
        Tightened sides = work.tightenRow(kept, low, high, size);
        if (sides != Tightened.NEITHER) {
            work.steps.add(new Step.MergedRows(kept, removed, factor, sides));
        }
        work.removeRow(removed);
        return kept;
    }

    private int meetColumns(int earlier, int column, double factor) {
        if (Rounding.areEqual(work.cost[column], factor * work.cost[earlier])) {
            return Math.abs(factor) <= 1
                    ? mergeColumnInto(earlier, column, factor)
                    : mergeColumnInto(column, earlier, 1 / factor);
        }
        if (dominates(earlier, column, factor)) {
            return earlier;
        }
        boolean earlierIsBoxed = Double.isFinite(work.upper[earlier] - work.lower[earlier]);
        return dominates(column, earlier, 1 / factor) || earlierIsBoxed ? column : earlier;
    }

    private int mergeColumnInto(int kept, int removed, double factor) {
        Sum sum =
                new Sum(work.lower[kept], work.upper[kept], removed, factor, work.lower[removed], work.upper[removed]);
        if (!work.integer[kept] && !work.integer[removed] && sum.canAlwaysBeDivided()) {
            work.steps.add(new Step.MergedColumns(kept, sum));
            work.lower[kept] = sum.totalLower();
            work.upper[kept] = sum.totalUpper();
            work.removeColumn(removed);
            work.touchColumn(kept);
        }
        return kept;
    }

    /** Puts a column on a bound if its twin can do the same work for less, without limit. */
    private boolean dominates(int twin, int column, double factor) {
        double excess = work.cost[column] - factor * work.cost[twin];
        double twinBound = excess * factor > 0 ? work.upper[twin] : work.lower[twin];
        if (work.integer[twin] || Double.isFinite(twinBound)) {
            return false;
        }
        work.fixAt(column, excess > 0 ? Standing.AT_LOWER : Standing.AT_UPPER);
        return true;
    }
}
