package io.extremum.engine.convex.simplex;

import io.extremum.engine.convex.model.Point;
import io.extremum.engine.convex.simplex.lu.BasisFactor;
import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Finds a basis that belongs to a nearly optimal point (Megiddo, "On finding primal- and dual-optimal bases").
 *
 * <p>The point is first made complementary: each variable either lies on a bound or has no reduced cost. Then basic
 * variables that still have a reduced cost are pushed to none, and nonbasic variables between their bounds are pushed
 * to one, each at the price of at most one pivot. What rounding leaves over is for the simplex method.
 */
final class Crossover {
    /** The guess of a basis takes no smaller pivot, so that it is well conditioned. */
    private static final double GUESS_PIVOT = 1e-3;

    private static final double SMALLEST_PIVOT = 1e-6;
    private static final double TOLERANCE = 1e-9;
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    private final Tableau t;
    private final Progress progress;
    private final double[] x;
    private final double[] z;
    private double objective;

    Crossover(Tableau tableau, Progress progress) {
        t = tableau;
        this.progress = progress;
        x = new double[t.variables];
        z = new double[t.variables];
    }

    void run(Point start) {
        scale(start);
        double[] freedom = new double[t.variables];
        Arrays.setAll(freedom, this::makeComplementary);
        int[] order = IntStream.range(0, t.variables)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -freedom[j]))
                .mapToInt(Integer::intValue)
                .toArray();
        guessBasis(order);
        objective = Vectors.dot(t.program.cost, x);
        for (int k = order.length - 1; k >= 0 && !progress.isSpent(); k--) {
            if (t.isBasic(order[k]) && z[order[k]] != 0) {
                pushDual(order[k]);
            }
        }
        for (int k = order.length - 1; k >= 0 && !progress.isSpent(); k--) {
            if (!t.isBasic(order[k]) && isBetweenBounds(order[k]) && x[order[k]] != restingValue(order[k])) {
                pushPrimal(order[k]);
            }
        }
        for (int j = 0; j < t.variables; j++) {
            t.move[j] = isNearerUpper(j) ? -1 : 1;
        }
    }

    private void scale(Point start) {
        ScaledProgram program = t.program;
        double[] activity = new double[t.rows];
        for (int j = 0; j < program.columns; j++) {
            x[j] = start.x()[j] / program.unit[j];
            z[j] = start.reducedCosts()[j] * program.unit[j] / program.objectiveUnit;
        }
        program.a.addProduct(1, x, activity);
        for (int i = 0; i < t.rows; i++) {
            int j = program.columns + i;
            x[j] = -activity[i];
            z[j] = start.rowDuals()[i] * program.unit[j] / program.objectiveUnit;
        }
    }

    /** Returns the distance to the bound over the reduced cost, as they were: the larger, the surer to be basic. */
    private double makeComplementary(int j) {
        x[j] = Vectors.clamp(x[j], t.lower[j], t.upper[j]);
        double bound = isNearerUpper(j) ? t.upper[j] : t.lower[j];
        double distance = Math.abs(x[j] - bound);
        double pressure = t.lower[j] == t.upper[j] ? Math.abs(z[j]) : Math.max(0, isNearerUpper(j) ? -z[j] : z[j]);
        if (distance > pressure) {
            z[j] = 0;
        } else {
            x[j] = bound;
        }
        return distance / (pressure + Double.MIN_NORMAL);
    }

    private boolean isNearerUpper(int j) {
        return t.upper[j] - x[j] < x[j] - t.lower[j];
    }

    private boolean isBetweenBounds(int j) {
        return t.lower[j] < x[j] && x[j] < t.upper[j];
    }

    private double restingValue(int j) {
        double bound = isNearerUpper(j) ? t.upper[j] : t.lower[j];
        return Double.isFinite(bound) ? bound : 0;
    }

    private void guessBasis(int[] order) {
        for (int i = 0; i < t.rows; i++) {
            t.basic[i] = isBetweenBounds(order[i]) ? order[i] : BasisFactor.VACANT;
        }
        t.adoptBasic();
        t.refactor(GUESS_PIVOT);
        t.restAll();
    }

    /** Moves the duals along a row of B⁻¹ until this basic variable, or one that then replaces it, has no cost. */
    private void pushDual(int leaving) {
        int position = t.positionOf[leaving];
        double sign = Math.signum(z[leaving]);
        t.factor.solveLeaving(position, t.rho);
        t.row.compute(t.rho);
        t.ratios.begin(1, TOLERANCE);
        for (int k = 0; k < t.row.count; k++) {
            int j = t.row.variable[k];
            double entry = sign * t.row.value[k];
            double side = isBetweenBounds(j) ? Math.signum(entry) : isNearerUpper(j) ? -1 : 1;
            if (side * entry > SMALLEST_PIVOT && t.ratios.reaches(side * z[j], side * entry)) {
                t.ratios.add(k, side * z[j], side * entry, INFINITE);
            }
        }
        int place = t.ratios.choose();
        boolean isBlocked = place != RatioTest.NONE && t.ratios.step() < Math.abs(z[leaving]);
        double step = isBlocked ? sign * t.ratios.step() : z[leaving];
        for (int k = 0; k < t.row.count; k++) {
            z[t.row.variable[k]] -= step * t.row.value[k];
        }
        z[leaving] -= step;
        if (isBlocked) {
            int entering = t.row.variable[place];
            z[entering] = 0;
            t.computeColumn(entering);
            exchange(position, entering, Math.abs(step));
        }
    }

    /** Moves a nonbasic variable until it, or a basic one that it then replaces, meets a bound. */
    private void pushPrimal(int entering) {
        double target = restingValue(entering);
        double direction = Math.signum(target - x[entering]);
        t.computeColumn(entering);
        t.ratios.begin(1, TOLERANCE);
        for (int k = 0; k < t.column.count; k++) {
            int i = t.column.index[k];
            int j = t.basic[i];
            double change = -direction * t.column.value[i];
            double gap = change > 0 ? t.upper[j] - x[j] : x[j] - t.lower[j];
            if (Math.abs(change) > SMALLEST_PIVOT && gap < INFINITE && t.ratios.reaches(gap, Math.abs(change))) {
                t.ratios.add(i, gap, Math.abs(change), INFINITE);
            }
        }
        int position = t.ratios.choose();
        double distance = Math.abs(target - x[entering]);
        boolean isBlocked = position != RatioTest.NONE && t.ratios.step() < distance;
        double step = isBlocked ? t.ratios.step() : distance;
        for (int k = 0; k < t.column.count; k++) {
            int i = t.column.index[k];
            x[t.basic[i]] -= direction * step * t.column.value[i];
        }
        x[entering] = isBlocked ? x[entering] + direction * step : target;
        if (isBlocked) {
            x[t.basic[position]] = restingValue(t.basic[position]);
            t.factor.solveLeaving(position, t.rho);
            exchange(position, entering, step);
        }
    }

    private void exchange(int position, int entering, double step) {
        boolean isSound = t.isPivotSound(position, t.columnDot(entering, t.rho.value));
        if (isSound) {
            t.exchange(position, entering, x[entering], isNearerUpper(t.basic[position]));
            progress.recordPivot(objective, 0, 0, step, Progress.CROSSOVER);
        }
        if (t.factor.updates() > 0 && (!isSound || t.isStale())) {
            t.refactor(Tableau.SINGULAR_PIVOT);
        }
    }
}
