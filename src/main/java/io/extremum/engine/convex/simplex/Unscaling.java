package io.extremum.engine.convex.simplex;

import io.extremum.engine.convex.model.Basis;
import io.extremum.engine.convex.model.Basis.Standing;
import io.extremum.engine.convex.model.Certificate;
import io.extremum.engine.convex.model.Point;
import io.extremum.engine.convex.simplex.lu.BasisFactor;
import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;

/** Translates between the tableau and the program as it was given. */
final class Unscaling implements TableauView {
    /** Entries of the scaled tableau below this are rounding errors. */
    private static final double NOISE = 1e-11;

    private final Tableau t;
    private final int columns;
    private final double[] unit;

    Unscaling(Tableau tableau) {
        t = tableau;
        columns = t.program.columns;
        unit = t.program.unit;
    }

    Point point() {
        double[] x = new double[columns];
        double[] reducedCosts = new double[columns];
        double[] rowDuals = new double[t.rows];
        for (int j = 0; j < columns; j++) {
            x[j] = t.valueOf(j) * unit[j] + 0.0;
            reducedCosts[j] = multiplier(j);
        }
        for (int i = 0; i < t.rows; i++) {
            rowDuals[i] = multiplier(columns + i);
        }
        return new Point(x, rowDuals, reducedCosts);
    }

    private double multiplier(int j) {
        return t.isBasic(j) ? 0 : t.reducedCost[j] * t.program.objectiveUnit / unit[j] + 0.0;
    }

    Basis basis() {
        Standing[] variables = new Standing[columns];
        Standing[] rows = new Standing[t.rows];
        Arrays.setAll(variables, this::standing);
        Arrays.setAll(rows, i -> standing(columns + i));
        return new Basis(variables, rows);
    }

    private Standing standing(int j) {
        if (t.isBasic(j)) {
            return Standing.BASIC;
        }
        // A fixed variable stands at the bound that holds it back, which matters once its bounds part.
        double move = t.lower[j] == t.upper[j] && t.reducedCost[j] != 0 ? t.reducedCost[j] : t.move[j];
        if (move == 0) {
            return Standing.AT_ZERO;
        }
        return move * unit[j] > 0 ? Standing.AT_LOWER : Standing.AT_UPPER;
    }

    /** Variables that stay basic keep their positions, and with them their weights and, if all do, the factors. */
    void install(Basis basis) {
        boolean changed = false;
        for (int i = 0; i < t.rows; i++) {
            if (t.basic[i] == BasisFactor.VACANT || standingIn(basis, t.basic[i]) != Standing.BASIC) {
                t.basic[i] = BasisFactor.VACANT;
                t.rowWeight[i] = 1;
                changed = true;
            }
        }
        int position = 0;
        for (int j = t.variables - 1; j >= 0; j--) {
            Standing standing = standingIn(basis, j);
            t.move[j] = (standing == Standing.AT_UPPER) == (unit[j] > 0) ? -1 : 1;
            if (standing == Standing.BASIC && !t.isBasic(j)) {
                while (position < t.rows && t.basic[position] != BasisFactor.VACANT) {
                    position++;
                }
                if (position < t.rows) {
                    t.basic[position] = j;
                }
            }
        }
        if (changed) {
            t.adoptBasic();
        }
    }

    private Standing standingIn(Basis basis, int j) {
        return j < columns ? basis.variables()[j] : basis.rows()[j - columns];
    }

    /** From scaled multipliers y of the rows. What would weigh an infinite bound is a rounding error, and is dropped. */
    Certificate infeasibility(double[] y) {
        double[] kept = new double[t.rows];
        double[] rows = new double[t.rows];
        for (int i = 0; i < t.rows; i++) {
            kept[i] = -onFiniteBound(columns + i, -y[i]);
            rows[i] = -kept[i] / unit[columns + i] + 0.0;
        }
        double[] bounds = new double[columns];
        for (int j = 0; j < columns; j++) {
            bounds[j] = onFiniteBound(j, -t.columnDot(j, kept)) / unit[j] + 0.0;
        }
        double largest = Math.max(Vectors.maxNorm(rows), Double.MIN_NORMAL);
        Vectors.scale(1 / largest, rows);
        Vectors.scale(1 / largest, bounds);
        return new Certificate.Infeasibility(rows, bounds);
    }

    private double onFiniteBound(int j, double weight) {
        boolean isFinite = Double.isFinite(weight > 0 ? t.program.lower[j] : t.program.upper[j]);
        return isFinite && Math.abs(weight) > 1e-14 ? weight : 0;
    }

    Certificate unboundedness(int entering) {
        double[] direction = new double[columns];
        double sign = -Math.signum(t.reducedCost[entering]) * unit[entering];
        if (entering < columns) {
            direction[entering] = sign;
        }
        column(entering, (j, rate) -> {
            if (j < columns) {
                direction[j] = sign * rate;
            }
        });
        Vectors.scale(1 / Vectors.maxNorm(direction), direction);
        return new Certificate.Unboundedness(direction);
    }

    @Override
    public void column(int nonbasic, Entries entries) {
        t.computeColumn(nonbasic);
        for (int k = 0; k < t.column.count; k++) {
            int i = t.column.index[k];
            offer(entries, t.basic[i], -t.column.value[i], unit[t.basic[i]] / unit[nonbasic]);
        }
    }

    @Override
    public void row(int basic, Entries entries) {
        t.factor.solveLeaving(t.positionOf[basic], t.rho);
        t.row.compute(t.rho);
        for (int k = 0; k < t.row.count; k++) {
            int j = t.row.variable[k];
            offer(entries, j, -t.row.value[k], unit[basic] / unit[j]);
        }
    }

    @Override
    public void rowWeights(int basic, Entries entries) {
        t.factor.solveLeaving(t.positionOf[basic], t.rho);
        for (int k = 0; k < t.rho.count; k++) {
            int i = t.rho.index[k];
            offer(entries, i, -t.rho.value[i], unit[basic] / unit[columns + i]);
        }
    }

    private static void offer(Entries entries, int index, double scaled, double conversion) {
        if (Math.abs(scaled) > NOISE) {
            entries.accept(index, scaled * conversion);
        }
    }
}
