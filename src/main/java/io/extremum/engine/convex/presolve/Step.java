package io.extremum.engine.convex.presolve;

import static io.extremum.engine.convex.presolve.Restoration.scaled;
import static io.extremum.engine.convex.presolve.Restoration.sideOf;

import io.extremum.engine.convex.model.Basis.Standing;
import org.jspecify.annotations.Nullable;

/**
 * A reduction that was made, with what is needed to undo it. Undoing keeps the residual of Qx + c = Aᵀy + z and the sum
 * of the complementarity products, so that it serves an interior point as well as a vertex.
 */
sealed interface Step {

    void undo(Restoration answer);

    /** A column taken out at a value. It has no standing of its own if its bounds were equal. */
    record FixedColumn(
            int column,
            double value,
            double cost,
            Entries entries,
            Entries hessian,
            @Nullable Standing standing) implements Step {
        @Override
        public void undo(Restoration answer) {
            answer.x[column] = value;
            double reducedCost = cost + hessian.dot(answer.x) - entries.dot(answer.y);
            answer.z[column] = standing == Standing.BASIC ? 0 : reducedCost;
            answer.columns[column] = standing == null ? sideOf(reducedCost) : standing;
        }
    }

    /** A row with one entry, turned into bounds. */
    record SingletonRow(int row, int column, double coefficient, Tightened bounds) implements Step {
        @Override
        public void undo(Restoration answer) {
            Standing side = answer.columnSide(column);
            if (bounds.includes(side)) {
                answer.y[row] = answer.z[column] / coefficient;
                answer.rows[row] = scaled(side, coefficient);
                answer.z[column] = 0;
                answer.columns[column] = Standing.BASIC;
            }
        }
    }

    /** The bounds of one column of an equation with two entries, moved to the other. */
    record MovedBounds(int row, int from, double fromCoefficient, int to, double toCoefficient, Tightened bounds)
            implements Step {
        @Override
        public void undo(Restoration answer) {
            Standing side = answer.columnSide(to);
            if (bounds.includes(side)) {
                double shift = answer.z[to] / toCoefficient;
                answer.y[row] += shift;
                answer.rows[row] = sideOf(answer.y[row]);
                answer.z[from] = -fromCoefficient * shift;
                answer.columns[from] = scaled(side, -toCoefficient / fromCoefficient);
                answer.z[to] = 0;
                answer.columns[to] = Standing.BASIC;
            }
        }
    }

    /** A row that only its extreme activity meets. Its multiplier is the least that makes every sign right. */
    record ForcingRow(int row, Entries entries, Standing side) implements Step {
        @Override
        public void undo(Restoration answer) {
            double sign = side == Standing.AT_LOWER ? 1 : -1;
            double multiplier = 0;
            int entering = -1;
            for (int k = 0; k < entries.size(); k++) {
                double needed = answer.z[entries.index()[k]] / entries.value()[k];
                if (sign * needed > sign * multiplier) {
                    multiplier = needed;
                    entering = entries.index()[k];
                }
            }
            if (entering < 0) {
                return;
            }
            for (int k = 0; k < entries.size(); k++) {
                int column = entries.index()[k];
                answer.z[column] = Rounding.sum(answer.z[column], -entries.value()[k] * multiplier);
            }
            answer.y[row] = multiplier;
            answer.rows[row] = side;
            answer.columns[entering] = Standing.BASIC;
        }
    }

    /** A column that is free, or whose bounds are implied, eliminated by an equation. The entries omit the pivot. */
    record Substitution(
            int row, int column, double pivot, double rightSide, double cost, Entries inRow, Entries inColumn)
            implements Step {
        @Override
        public void undo(Restoration answer) {
            answer.x[column] = (rightSide - inRow.dot(answer.x)) / pivot;
            answer.z[column] = 0;
            answer.columns[column] = Standing.BASIC;
            answer.y[row] = (cost - inColumn.dot(answer.y)) / pivot;
            answer.rows[row] = sideOf(answer.y[row]);
        }
    }

    /** An inequality made an equation, since some optimum has it on this side. */
    record ActiveSide(int row, Standing side) implements Step {
        @Override
        public void undo(Restoration answer) {
            if (answer.rows[row] != Standing.BASIC) {
                answer.rows[row] = side;
            }
        }
    }

    /** A multiple of an equation taken from the costs. */
    record ShiftedCosts(int row, double multiplier) implements Step {
        @Override
        public void undo(Restoration answer) {
            answer.y[row] += multiplier;
            if (answer.rows[row] != Standing.BASIC) {
                answer.rows[row] = sideOf(answer.y[row]);
            }
        }
    }

    /** A column with one entry and no cost, absorbed by the sides of its row. */
    record Slack(int row, Entries others, Sum sum) implements Step {
        @Override
        public void undo(Restoration answer) {
            Standing side = sum.divide(others.dot(answer.x), answer.y[row], answer.rows[row], answer);
            answer.rows[row] = sum.lower() == sum.upper() ? sideOf(answer.y[row]) : side;
        }
    }

    /** A column absorbed by another, of which it is a multiple in its entries and its cost. */
    record MergedColumns(int kept, Sum sum) implements Step {
        @Override
        public void undo(Restoration answer) {
            answer.columns[kept] = sum.divide(answer.x[kept], answer.z[kept], answer.columns[kept], answer);
            answer.x[kept] -= sum.factor() * answer.x[sum.column()];
        }
    }

    /** A row that is factor times another, to which it gave its sides. */
    record MergedRows(int kept, int removed, double factor, Tightened sides) implements Step {
        @Override
        public void undo(Restoration answer) {
            Standing side = answer.rowSide(kept);
            if (sides.includes(side)) {
                answer.y[removed] = answer.y[kept] / factor;
                answer.rows[removed] = scaled(side, factor);
                answer.y[kept] = 0;
                answer.rows[kept] = Standing.BASIC;
            }
        }
    }

    /**
     * A column without cost that meets all its rows by going far enough in one direction (+1 or −1). It goes from its
     * other bound just as far as they need.
     */
    record YieldingColumn(int column, double direction, double start, Entries entries, Entries[] rows, double[] sides)
            implements Step {
        @Override
        public void undo(Restoration answer) {
            double value = start;
            int binding = -1;
            for (int k = 0; k < rows.length; k++) {
                double needed = (sides[k] - rows[k].dot(answer.x)) / entries.value()[k];
                if (direction * needed > direction * value) {
                    value = needed;
                    binding = k;
                }
            }
            answer.z[column] = 0;
            answer.x[column] = Double.isFinite(value) ? value : 0;
            if (binding < 0) {
                answer.columns[column] = Double.isFinite(value) ? sideOf(direction) : Standing.AT_ZERO;
            } else {
                answer.columns[column] = Standing.BASIC;
                answer.rows[entries.index()[binding]] = sideOf(direction * entries.value()[binding]);
            }
        }
    }
}
