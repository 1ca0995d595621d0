package io.extremum.engine.leastsquares.dense;

import io.extremum.engine.leastsquares.model.PassInterruptedException;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;

/**
 * Minimizes ‖Au + b‖ over a polyhedron by a primal active-set method. Each face is solved in the null space of its
 * constraints by orthogonal factors, so the condition of A is never squared, and A may be short of rank.
 */
public final class ActiveSetLeastSquares {
    private static final double DEPENDENT_ROW = 1e-11;
    private static final double ROUNDING = 4 * Math.ulp(1.0);

    private final double[][] columns;
    private final double[] b;
    private final Polyhedron set;
    private final Factorization.Maker factorization;
    private final double threshold;
    private final int n;
    private final double[] u;
    /** For each bound and then each row: −1 or 1 if its lower or upper side is in the working set, else 0. */
    private final int[] side;
    /** Constraints whose release gained nothing at this point; releasing them again would cycle. */
    private final boolean[] spent;

    private final double[] rowDuals;
    private int[] free = {};
    private int[] working = {};

    /** Starts from a point of the polyhedron, which becomes the solution. */
    public ActiveSetLeastSquares(
            double[][] columns,
            double[] b,
            Polyhedron set,
            double[] feasible,
            Factorization.Maker factorization,
            double threshold) {
        this.columns = columns;
        this.b = b;
        this.set = set;
        this.factorization = factorization;
        this.threshold = threshold;
        n = columns.length;
        u = feasible;
        rowDuals = new double[set.rows().length];
        side = new int[n + rowDuals.length];
        spent = new boolean[side.length];
        for (int k = 0; k < side.length; k++) {
            side[k] = isEquality(k) || (k < n && u[k] <= lower(k)) ? -1 : k < n && u[k] >= upper(k) ? 1 : 0;
        }
    }

    /** Ends at the minimum, or at a better feasible point than the start if degeneracy uses up the steps. */
    public double[] solve(Budget budget) {
        int released = -1;
        for (int steps = 1; steps < 20 + 10 * side.length; steps++) {
            if (steps % 16 == 0) {
                PassInterruptedException.throwIfDue(budget);
            }
            PivotedQr normals = factorWorkingRows();
            int blocking = advance(directionOnFace(normals));
            if (blocking >= 0) {
                spent[blocking] = blocking == released;
                continue;
            }
            released = mostWrongSign(normals);
            if (released < 0) {
                break;
            }
            side[released] = 0;
        }
        return u;
    }

    /** The rates of change of ½‖Au + b‖² with the rows' active sides. */
    public double[] rowDuals() {
        return rowDuals;
    }

    private PivotedQr factorWorkingRows() {
        free = indices(0, n, false);
        working = indices(n, side.length, true);
        double[][] normals = new double[working.length][];
        Arrays.setAll(normals, w -> onFree(set.rows()[working[w] - n]));
        return new PivotedQr(normals, free.length, DEPENDENT_ROW);
    }

    private double[] directionOnFace(PivotedQr normals) {
        int held = normals.rank();
        double[][] reduced = new double[free.length - held][];
        Arrays.setAll(reduced, f -> held == 0 ? columns[free[f]].clone() : new double[b.length]);
        double[] row = new double[free.length];
        for (int i = 0; i < b.length && held > 0; i++) {
            for (int f = 0; f < free.length; f++) {
                row[f] = columns[free[f]][i];
            }
            normals.rotate(row);
            for (int f = held; f < free.length; f++) {
                reduced[f - held][i] = row[f];
            }
        }
        double[] along = factorization.of(reduced, b.length, threshold).solve(residual());
        Arrays.fill(row, 0);
        System.arraycopy(along, 0, row, held, along.length);
        normals.rotateBack(row);
        double[] direction = new double[n];
        for (int f = 0; f < free.length; f++) {
            direction[free[f]] = -row[f];
        }
        return direction;
    }

    /** Moves as far as the polyhedron allows; gives the constraint that was met and joins the working set, or −1. */
    private int advance(double[] direction) {
        double noise = working.length == 0 && rowDuals.length == 0 ? 0 : 1e-13 * Vectors.norm(direction);
        double length = 1;
        int blocking = -1;
        for (int k = 0; k < side.length; k++) {
            double rate = side[k] == 0 ? activity(k, direction) : 0;
            if (Math.abs(rate) > noise) {
                double room = Math.max(0, ((rate > 0 ? upper(k) : lower(k)) - activity(k, u)) / rate);
                if (room < length) {
                    length = room;
                    blocking = k;
                }
            }
        }
        for (int j = 0; j < n; j++) {
            u[j] = Vectors.clamp(u[j] + length * direction[j], lower(j), upper(j));
        }
        if (length * Vectors.norm(direction) > ROUNDING * Vectors.norm(u)) {
            Arrays.fill(spent, false);
        }
        if (blocking >= 0) {
            side[blocking] = activity(blocking, direction) > 0 ? 1 : -1;
            if (blocking < n) {
                u[blocking] = side[blocking] > 0 ? upper(blocking) : lower(blocking);
            }
        }
        return blocking;
    }

    private int mostWrongSign(PivotedQr normals) {
        if (free.length == n && working.length == 0) {
            Arrays.fill(rowDuals, 0);
            return -1;
        }
        double[] residual = residual();
        double[] gradient = new double[n];
        Arrays.setAll(gradient, j -> Vectors.dot(columns[j], residual));
        double[] duals = normals.solve(onFree(gradient));
        Arrays.fill(rowDuals, 0);
        for (int w = 0; w < working.length; w++) {
            rowDuals[working[w] - n] = duals[w];
            Vectors.addScaled(-duals[w], set.rows()[working[w] - n], gradient);
        }
        int worst = -1;
        double largest = ROUNDING * Vectors.norm(b);
        for (int k = 0; k < side.length; k++) {
            double wrong = side[k] * (k < n ? gradient[k] : rowDuals[k - n]);
            if (wrong > largest && !spent[k] && !isEquality(k)) {
                largest = wrong;
                worst = k;
            }
        }
        return worst;
    }

    private double[] residual() {
        double[] residual = b.clone();
        for (int j = 0; j < n; j++) {
            Vectors.addScaled(u[j], columns[j], residual);
        }
        return residual;
    }

    private int[] indices(int from, int to, boolean active) {
        int[] chosen = new int[to - from];
        int count = 0;
        for (int k = from; k < to; k++) {
            if ((side[k] != 0) == active) {
                chosen[count++] = k;
            }
        }
        return Arrays.copyOf(chosen, count);
    }

    private double[] onFree(double[] full) {
        double[] part = new double[free.length];
        Arrays.setAll(part, f -> full[free[f]]);
        return part;
    }

    private double activity(int k, double[] point) {
        return k < n ? point[k] : Vectors.dot(set.rows()[k - n], point);
    }

    private boolean isEquality(int k) {
        return lower(k) >= upper(k);
    }

    private double lower(int k) {
        return k < n ? set.lower()[k] : set.rowLower()[k - n];
    }

    private double upper(int k) {
        return k < n ? set.upper()[k] : set.rowUpper()[k - n];
    }
}
