package io.extremum.engine.expression.sparse;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.TooLargeException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** All that does not depend on the point, shared between threads. The Hessian's part is made when first asked for. */
final class Structure {
    /** Multiplications in one Hessian: some seconds' worth, during which no time limit could be heeded. */
    private static final double MAX_HESSIAN_COST = 4e9;

    final Circuit circuit;
    final GradientLayout layout;
    final SparseMatrix jacobian;
    /** For each place in the Jacobian, the gradient entry that fills it. */
    final int[] jacobianEntry;

    private final Budget budget;
    private @Nullable Couplings couplings;
    private @Nullable HessianLayout hessian;
    private @Nullable Boolean affordsHessian;

    Structure(Circuit circuit, Budget budget) {
        this.circuit = circuit;
        this.budget = budget;
        layout = new GradientLayout(circuit, budget);
        int n = circuit.variableCount();
        int rowCount = circuit.offsets().length - 1;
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

    synchronized HessianLayout hessian() {
        if (hessian == null) {
            hessian = new HessianLayout(circuit.variableCount(), layout, couplings(), budget);
        }
        return hessian;
    }

    synchronized boolean affordsHessian() {
        if (affordsHessian == null) {
            affordsHessian = couplings().cost <= MAX_HESSIAN_COST && hessianFits();
        }
        return affordsHessian;
    }

    synchronized boolean hasDeclinedHessian() {
        return affordsHessian != null && !affordsHessian;
    }

    private boolean hessianFits() {
        try {
            hessian();
            return true;
        } catch (TooLargeException e) {
            return false;
        }
    }

    private synchronized Couplings couplings() {
        if (couplings == null) {
            couplings = new Couplings(circuit, layout);
        }
        return couplings;
    }
}
