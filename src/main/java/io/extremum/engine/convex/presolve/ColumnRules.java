package io.extremum.engine.convex.presolve;

import static io.extremum.engine.convex.presolve.LinkedMatrix.END;

import io.extremum.engine.convex.model.Basis.Standing;

/** The reductions that settle a column's value from its cost and the signs of its entries. */
final class ColumnRules {
    private final Workspace work;

    ColumnRules(Workspace work) {
        this.work = work;
    }

    void examine(int column) {
        if (work.isLinear(column)) {
            followCost(column);
        } else if (work.columns.length[column] == 0 && work.separableCurvature(column) > 0) {
            minimizeAlone(column);
        }
    }

    private void minimizeAlone(int column) {
        double best = -work.cost[column] / work.separableCurvature(column);
        if (best <= work.lower[column]) {
            work.fixAt(column, Standing.AT_LOWER);
        } else if (best >= work.upper[column]) {
            work.fixAt(column, Standing.AT_UPPER);
        } else if (Double.isFinite(best)) {
            work.fix(column, work.integer[column] ? Math.rint(best) : best, Standing.BASIC);
        }
    }

    /** A column goes to a bound if neither its cost nor any row opposes the move. */
    private void followCost(int column) {
        double cost = work.cost[column];
        boolean mayFall = cost >= 0;
        boolean mayRise = cost <= 0;
        for (int e = work.columns.first[column]; e != END && (mayFall || mayRise); e = work.columns.next[e]) {
            int row = work.rows.of[e];
            boolean openBelow = Double.isInfinite(work.rowLower[row]);
            boolean openAbove = Double.isInfinite(work.rowUpper[row]);
            mayFall &= work.matrix.value[e] > 0 ? openBelow : openAbove;
            mayRise &= work.matrix.value[e] > 0 ? openAbove : openBelow;
            work.matrix.visits++;
        }
        if (!mayFall && !mayRise) {
            return;
        }
        boolean falls = mayFall && (!mayRise || Math.abs(work.lower[column]) <= Math.abs(work.upper[column]));
        if (cost != 0 || Double.isFinite(falls ? work.lower[column] : work.upper[column])) {
            work.fixAt(column, falls ? Standing.AT_LOWER : Standing.AT_UPPER);
        } else if (!work.integer[column] || work.columns.length[column] == 0) {
            removeWithItsRows(column, falls ? -1 : 1);
        }
    }

    private void removeWithItsRows(int column, double direction) {
        Entries entries = work.matrix.copy(work.columns, column, END);
        work.removeColumn(column);
        Entries[] rows = new Entries[entries.size()];
        double[] sides = new double[entries.size()];
        for (int k = 0; k < entries.size(); k++) {
            int row = entries.index()[k];
            rows[k] = work.matrix.copy(work.rows, row, END);
            sides[k] = direction * entries.value()[k] > 0 ? work.rowLower[row] : work.rowUpper[row];
            work.removeRow(row);
        }
        double start = direction > 0 ? work.lower[column] : work.upper[column];
        work.steps.add(new Step.YieldingColumn(column, direction, start, entries, rows, sides));
    }
}
