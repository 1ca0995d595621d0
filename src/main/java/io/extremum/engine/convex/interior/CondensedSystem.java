package io.extremum.engine.convex.interior;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.ldl.SparseLdl;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;

/**
 * Factors [Q + D, Aᵀ; A, −δI] after eliminating some columns by hand. With E those, H their diagonal and K the columns
 * kept, what remains is [Q + D, A_Kᵀ; A_K, −δI − A_E H⁻¹ A_Eᵀ]: the normal equations if no column is kept, the
 * augmented system if all are.
 */
final class CondensedSystem {
    private final StandardForm form;
    private final SparseMatrix byRows;
    private final boolean pivots;
    /** For each column, its place among those kept, or -1. */
    private final int[] keptAt;

    private final int kept;
    private final double[] curvature;
    /** H⁻¹ for the eliminated columns. */
    private final double[] inverse;

    private final SparseMatrix upper;
    private final SparseLdl ldl;
    private final double[] work;

    private CondensedSystem(StandardForm form, boolean pivots, Budget budget) {
        this.form = form;
        this.pivots = pivots;
        byRows = form.a.transpose();
        keptAt = new int[form.n];
        curvature = new double[form.n];
        inverse = new double[form.n];
        int longest = pivots ? -1 : longestSparseColumn(form.a);
        int count = 0;
        for (int j = 0; j < form.n; j++) {
            int curved = form.q.start()[j + 1] - form.q.start()[j];
            curvature[j] = curved == 0 ? 0 : form.q.get(j, j);
            boolean isCoupled = curved > (curvature[j] == 0 ? 0 : 1);
            keptAt[j] = isCoupled || form.a.start()[j + 1] - form.a.start()[j] > longest ? count++ : -1;
        }
        kept = count;
        work = new double[kept + form.m];
        upper = pattern(budget);
        ldl = SparseLdl.analyze(upper, budget);
    }

    /** The fast form: every column is eliminated that is sparse and that Q does not couple, and pivots are not chosen. */
    static CondensedSystem inOrder(StandardForm form, Budget budget) {
        return new CondensedSystem(form, false, budget);
    }

    /** The stable form: the augmented system, with pivoting. */
    static CondensedSystem pivoted(StandardForm form, Budget budget) {
        return new CondensedSystem(form, true, budget);
    }

    SparseLdl ldl() {
        return ldl;
    }

    /** A column of length k makes a dense block of order k. That is worse than keeping it when few are as long. */
    private static int longestSparseColumn(SparseMatrix a) {
        int[] withLength = new int[a.rows() + 1];
        for (int j = 0; j < a.columns(); j++) {
            withLength[a.start()[j + 1] - a.start()[j]]++;
        }
        int shortest = (int) Math.max(30, Math.min(300, 2 * Math.sqrt(a.rows())));
        int length = a.rows();
        for (int longer = 0; length > shortest && 2 * (longer + withLength[length]) <= length; length--) {
            longer += withLength[length];
        }
        return length;
    }

    /** Each column ends in its diagonal entry; the entries that Q and A_K give are final. */
    private SparseMatrix pattern(Budget budget) {
        int size = kept + form.m;
        int[] start = new int[size + 1];
        int[] index = new int[form.q.entryCount() + 2 * form.a.entryCount() + size];
        int filled = 0;
        for (int j = 0; j < form.n; j++) {
            if (keptAt[j] >= 0) {
                for (int p = form.q.start()[j];
                        p < form.q.start()[j + 1] && form.q.index()[p] < j;
                        p++) {
                    index[filled++] = keptAt[form.q.index()[p]];
                }
                index[filled++] = keptAt[j];
                start[keptAt[j] + 1] = filled;
            }
        }
        int[] seenBy = new int[form.m];
        for (int i = 0; i < form.m; i++) {
            if (index.length - filled < size) {
                budget.admit(60L * index.length, "the normal equations");
                index = Arrays.copyOf(index, Math.addExact(index.length + size, index.length / 2));
            }
            filled = listRow(i, index, filled, seenBy);
            start[kept + i + 1] = filled;
        }
        SparseMatrix pattern = new SparseMatrix(size, size, start, Arrays.copyOf(index, filled), new double[filled]);
        copyFixedEntries(pattern);
        return pattern;
    }

    private int listRow(int i, int[] index, int from, int[] seenBy) {
        int[] columnStart = form.a.start();
        int[] rowOf = form.a.index();
        int filled = from;
        for (int p = byRows.start()[i]; p < byRows.start()[i + 1]; p++) {
            int j = byRows.index()[p];
            if (keptAt[j] >= 0) {
                index[filled++] = keptAt[j];
                continue;
            }
            for (int r = columnStart[j]; rowOf[r] < i; r++) {
                if (seenBy[rowOf[r]] != i) {
                    seenBy[rowOf[r]] = i;
                    index[filled++] = kept + rowOf[r];
                }
            }
        }
        Arrays.sort(index, from, filled);
        index[filled++] = kept + i;
        return filled;
    }

    private void copyFixedEntries(SparseMatrix pattern) {
        int[] next = Arrays.copyOf(pattern.start(), pattern.columns());
        for (int j = 0; j < form.n; j++) {
            if (keptAt[j] >= 0) {
                for (int p = form.q.start()[j];
                        p < form.q.start()[j + 1] && form.q.index()[p] < j;
                        p++) {
                    pattern.value()[next[keptAt[j]]++] = form.q.value()[p];
                }
                for (int p = form.a.start()[j]; p < form.a.start()[j + 1]; p++) {
                    pattern.value()[next[kept + form.a.index()[p]]++] = form.a.value()[p];
                }
            }
        }
    }

    /** Adds {@code rho} to D. Returns false if the budget was interrupted. */
    boolean factor(double[] diagonal, double rho, double delta, Budget budget) {
        for (int j = 0; j < form.n; j++) {
            double entry = curvature[j] + diagonal[j] + rho;
            if (keptAt[j] >= 0) {
                upper.value()[upper.start()[keptAt[j] + 1] - 1] = entry;
            } else {
                inverse[j] = 1 / entry;
            }
        }
        Arrays.fill(work, 0);
        for (int i = 0; i < form.m; i++) {
            fillRow(i, delta);
        }
        return (pivots ? ldl.factorIndefinite(upper.value(), budget) : ldl.factorQuasiDefinite(upper.value(), budget))
                .isPresent();
    }

    private void fillRow(int i, double delta) {
        int[] columnStart = form.a.start();
        int[] rowOf = form.a.index();
        double[] entries = form.a.value();
        double own = delta;
        int fixedEntries = 0;
        for (int p = byRows.start()[i], end = byRows.start()[i + 1]; p < end; p++) {
            int j = byRows.index()[p];
            if (keptAt[j] >= 0) {
                fixedEntries++;
                continue;
            }
            double weight = byRows.value()[p] * inverse[j];
            own += weight * byRows.value()[p];
            for (int r = columnStart[j]; rowOf[r] < i; r++) {
                work[rowOf[r]] -= weight * entries[r];
            }
        }
        int last = upper.start()[kept + i + 1] - 1;
        for (int p = upper.start()[kept + i] + fixedEntries; p < last; p++) {
            int row = upper.index()[p] - kept;
            upper.value()[p] = work[row];
            work[row] = 0;
        }
        upper.value()[last] = -own;
    }

    /** Both vectors hold the part for the variables and then the part for the rows. */
    void solve(double[] side, double[] solution) {
        int n = form.n;
        int[] start = form.a.start();
        int[] rowOf = form.a.index();
        double[] entries = form.a.value();
        System.arraycopy(side, n, work, kept, form.m);
        for (int j = 0; j < n; j++) {
            if (keptAt[j] >= 0) {
                work[keptAt[j]] = side[j];
            } else {
                double weight = side[j] * inverse[j];
                for (int p = start[j], end = start[j + 1]; p < end; p++) {
                    work[kept + rowOf[p]] -= weight * entries[p];
                }
            }
        }
        ldl.solve(work);
        System.arraycopy(work, kept, solution, n, form.m);
        for (int j = 0; j < n; j++) {
            if (keptAt[j] >= 0) {
                solution[j] = work[keptAt[j]];
            } else {
                double rest = side[j];
                for (int p = start[j], end = start[j + 1]; p < end; p++) {
                    rest -= entries[p] * work[kept + rowOf[p]];
                }
                solution[j] = rest * inverse[j];
            }
        }
    }
}
