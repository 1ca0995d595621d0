package io.extremum.engine.expression.sparse;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.TooLargeException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** All that does not depend on the point, shared between threads. The Hessian's part is made when first asked for. */
final class Structure {
    final Circuit circuit;
    final GradientLayout layout;
    final SparseMatrix jacobian;
    /** For each place in the Jacobian, the gradient entry that fills it. */
    final int[] jacobianEntry;

    private final Budget budget;
    private @Nullable HessianPlan hessian;
    private boolean isDeclined;

    Structure(Circuit circuit, Budget budget) {
        this.circuit = circuit;
        this.budget = budget;
        layout = GradientLayout.ofRows(circuit, budget);
        int n = circuit.variableCount();
        int rowCount = circuit.rowCount();
        int[] rowStart = Arrays.copyOfRange(layout.start, circuit.firstOutput(), circuit.size());
        int[] start = new int[n + 1];
        for (int p = rowStart[0]; p < rowStart[rowCount]; p++) {
            start[layout.variable[p] + 1]++;
        }
        for (int j = 0; j < n; j++) {
            start[j + 1] += start[j];
        }
        int[] next = start.clone();
        int[] rows = new int[start[n]];
        jacobianEntry = new int[rows.length];
        for (int i = 0; i < rowCount; i++) {
            for (int p = rowStart[i]; p < rowStart[i + 1]; p++) {
                int place = next[layout.variable[p]]++;
                rows[place] = i;
                jacobianEntry[place] = p;
            }
        }
        jacobian = new SparseMatrix(rowCount, n, start, rows, new double[rows.length]);
    }

    /** At any cost in time. */
    synchronized HessianPlan hessian() {
        if (hessian == null) {
            hessian = HessianPlan.of(circuit, Double.POSITIVE_INFINITY, budget).orElseThrow();
        }
        return hessian;
    }

    synchronized boolean affordsHessian() {
        if (hessian == null && !isDeclined) {
            try {
                hessian = HessianPlan.of(circuit, HessianPlan.MAX_COST, budget).orElse(null);
                isDeclined = hessian == null;
            } catch (TooLargeException e) {
                isDeclined = true;
            }
        }
        return !isDeclined;
    }

    synchronized boolean hasDeclinedHessian() {
        return isDeclined;
    }
}
