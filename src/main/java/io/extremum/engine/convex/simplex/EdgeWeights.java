package io.extremum.engine.convex.simplex;

import io.extremum.engine.convex.simplex.lu.IndexedVector;
import java.util.Arrays;

/**
 * The squared lengths of the primal edges, measured in the variables that were nonbasic at the last reset: the projected
 * steepest edge of Forrest and Goldfarb.
 */
final class EdgeWeights {
    private static final double SMALLEST = 1e-4;
    /** A weight that has drifted by more than this factor causes a reset. */
    private static final double DRIFT = 3;

    final double[] weight;
    private final Tableau t;
    /** 1 for a variable of the reference framework, else 0. */
    private final double[] counted;

    private final IndexedVector projected;

    EdgeWeights(Tableau tableau) {
        t = tableau;
        weight = new double[t.variables];
        counted = new double[t.variables];
        projected = new IndexedVector(t.rows);
    }

    void reset() {
        Arrays.fill(weight, 1);
        for (int j = 0; j < t.variables; j++) {
            counted[j] = t.isBasic(j) ? 0 : 1;
        }
    }

    /** To be called before the exchange, with the pivot row and column in place. Returns false if a reset is due. */
    boolean update(int position, int entering) {
        projected.clear();
        for (int k = 0; k < t.column.count; k++) {
            int i = t.column.index[k];
            if (counted[t.basic[i]] != 0) {
                projected.append(i, t.column.value[i]);
            }
        }
        double exact = Math.max(SMALLEST, counted[entering] + projected.squaredNorm());
        if (exact > DRIFT * weight[entering] || weight[entering] > DRIFT * exact) {
            return false;
        }
        t.factor.solveTransposed(projected);
        double inversePivot = 1 / t.column.value[position];
        double ownShare = counted[entering];
        for (int k = 0; k < t.row.count; k++) {
            int j = t.row.variable[k];
            double ratio = t.row.value[k] * inversePivot;
            double updated = weight[j] + ratio * (ratio * exact - 2 * t.columnDot(j, projected.value));
            double least = counted[j] + ownShare * ratio * ratio + SMALLEST;
            weight[j] = updated > least ? updated : least;
        }
        weight[t.basic[position]] = Math.max(SMALLEST, exact * inversePivot * inversePivot);
        return true;
    }
}
