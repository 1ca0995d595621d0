package io.extremum.engine.estimation.fitting.condensing;

import io.extremum.engine.linalg.Vectors;
import java.util.List;

/** Rows that each determine one column, given the later ones. A row's last entry is its constant term. */
public record Pivots(List<double[]> rows, int[] columns) {
    /** Fills in the pivot columns of v, whose last entry is 1, so that each row times v is 0. */
    public void solve(double[] v) {
        for (int k = columns.length - 1; k >= 0; k--) {
            double[] row = rows.get(k);
            v[columns[k]] = 0;
            v[columns[k]] = -Vectors.dot(row, v) / row[columns[k]];
        }
    }
}
