package io.extremum.engine.convex.presolve;

import static io.extremum.engine.convex.presolve.LinkedMatrix.END;

import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;

/** What the reductions left, numbered anew, with the original index of each row and column. */
record Remainder(QuadraticProgram program, int[] rows, int[] columns) {

    static Remainder whole(QuadraticProgram program) {
        return new Remainder(
                program, remaining(new boolean[program.rowCount()]), remaining(new boolean[program.variableCount()]));
    }

    static Remainder of(Workspace work, SparseMatrix q) {
        int[] rows = remaining(work.rowGone);
        int[] columns = remaining(work.columnGone);
        int[] newColumn = new int[work.cost.length];
        for (int k = 0; k < columns.length; k++) {
            newColumn[columns[k]] = k;
        }
        QuadraticProgram program = new QuadraticProgram(
                false,
                hessian(work, q, columns, newColumn),
                pick(work.cost, columns),
                work.offset,
                constraints(work, rows, columns, newColumn),
                pick(work.rowLower, rows),
                pick(work.rowUpper, rows),
                pick(work.lower, columns),
                pick(work.upper, columns));
        return new Remainder(program, rows, columns);
    }

    private static int[] remaining(boolean[] gone) {
        int[] kept = new int[gone.length];
        int count = 0;
        for (int k = 0; k < gone.length; k++) {
            if (!gone[k]) {
                kept[count++] = k;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private static double[] pick(double[] values, int[] indices) {
        double[] picked = new double[indices.length];
        for (int k = 0; k < indices.length; k++) {
            picked[k] = values[indices[k]];
        }
        return picked;
    }

    /** Going row by row leaves every column sorted. */
    private static SparseMatrix constraints(Workspace work, int[] rows, int[] columns, int[] newColumn) {
        int n = columns.length;
        int[] start = new int[n + 1];
        for (int k = 0; k < n; k++) {
            start[k + 1] = start[k] + work.columns.length[columns[k]];
        }
        int[] next = Arrays.copyOf(start, n);
        int[] index = new int[start[n]];
        double[] value = new double[start[n]];
        for (int i = 0; i < rows.length; i++) {
            for (int e = work.rows.first[rows[i]]; e != END; e = work.rows.next[e]) {
                int p = next[newColumn[work.columns.of[e]]]++;
                index[p] = i;
                value[p] = work.matrix.value[e];
            }
        }
        return new SparseMatrix(rows.length, n, start, index, value);
    }

    private static SparseMatrix hessian(Workspace work, SparseMatrix q, int[] columns, int[] newColumn) {
        int n = columns.length;
        if (n == q.columns()) {
            return q;
        }
        int[] start = new int[n + 1];
        int[] index = new int[q.entryCount()];
        double[] value = new double[q.entryCount()];
        int size = 0;
        for (int k = 0; k < n; k++) {
            for (int p = q.start()[columns[k]]; p < q.start()[columns[k] + 1]; p++) {
                if (q.value()[p] != 0 && !work.columnGone[q.index()[p]]) {
                    index[size] = newColumn[q.index()[p]];
                    value[size++] = q.value()[p];
                }
            }
            start[k + 1] = size;
        }
        return new SparseMatrix(n, n, start, Arrays.copyOf(index, size), Arrays.copyOf(value, size));
    }
}
