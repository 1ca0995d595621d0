package io.extremum.engine.linalg.dense;

import io.extremum.engine.solve.Budget;

/**
 * Eliminates those leading columns of an equilibrated front that make stable 1 × 1 or 2 × 2 pivots: no entry of L may
 * exceed 1 / threshold (Duff and Reid, "The Multifrontal Solution of Indefinite Sparse Symmetric Linear Equations").
 * Pivots are sought within a panel of columns that is kept up to date; those that fail stay in it as it moves on.
 */
public final class ThresholdPivoting {
    private static final int PANEL = 24;
    /** A column with nothing larger is rounding noise, and its pivot counts as zero. */
    private static final double NEGLIGIBLE = 1e-17;

    /** Another sweep over failed columns is made if the last found a pivot among every so many. */
    private static final int RETRY_YIELD = 4;

    private final Front front;
    private double threshold;
    private int done;
    private int panelEnd;

    public ThresholdPivoting(Front front) {
        this.front = front;
    }

    /**
     * Returns how many of the first {@code candidates} columns were eliminated; they now come first. With a threshold
     * under ½, all are when no other rows remain.
     */
    public int factor(int candidates, double pivotThreshold, Budget budget) {
        threshold = pivotThreshold;
        done = 0;
        panelEnd = 0;
        while (panelEnd < candidates) {
            int first = done;
            int firstNew = panelEnd;
            panelEnd = Math.min(candidates, panelEnd + Math.max(PANEL, (panelEnd - done) / 2));
            factorPanel(firstNew);
            front.update(first, done, panelEnd, candidates, budget);
            if (panelEnd < candidates && budget.isInterrupted()) {
                return done;
            }
        }
        front.update(0, done, candidates, front.order(), budget);
        return done;
    }

    /** Columns that have failed are tried again only while that pays, or when no later front could take them. */
    private void factorPanel(int firstNew) {
        sweep(firstNew);
        for (int before = -1; before < done && done < panelEnd; ) {
            before = done;
            sweep(done);
            if (panelEnd < front.order() && RETRY_YIELD * (done - before) < panelEnd - done) {
                return;
            }
        }
    }

    private void sweep(int from) {
        for (int column = from; column < panelEnd; column = Math.max(column + 1, done)) {
            tryPivot(column);
        }
    }

    private void tryPivot(int j) {
        double pivot = entry(j, j);
        double largest = largestBeside(j, j);
        boolean isNegligible = !(Math.max(largest, Math.abs(pivot)) > NEGLIGIBLE);
        if (isNegligible || Math.abs(pivot) >= threshold * largest) {
            front.exchange(done, j);
            front.eliminate(done++, isNegligible ? 0 : pivot, panelEnd);
            return;
        }
        int partner = strongestInPanel(j);
        if (partner < 0 || !isStablePair(j, partner)) {
            return;
        }
        front.exchange(done, Math.min(j, partner));
        front.exchange(done + 1, Math.max(j, partner));
        eliminatePair();
    }

    private boolean isStablePair(int i, int j) {
        double first = Math.abs(entry(i, i));
        double second = Math.abs(entry(j, j));
        double between = Math.abs(entry(i, j));
        double determinant = Math.abs(entry(i, i) * entry(j, j) - between * between);
        if (determinant <= 0.5 * Math.max(first * second, between * between)) {
            return false;
        }
        double besideFirst = largestBeside(i, j);
        double besideSecond = largestBeside(j, i);
        return threshold * (second * besideFirst + between * besideSecond) <= determinant
                && threshold * (between * besideFirst + first * besideSecond) <= determinant;
    }

    private void eliminatePair() {
        double[] a = front.entries();
        int n = front.order();
        int k = done;
        int left = k * n;
        int right = left + n;
        double first = a[left + k];
        double between = a[left + k + 1];
        double second = a[right + k + 1];
        double inverse = 1 / (first * second - between * between);
        for (int i = k + 2; i < n; i++) {
            double u = (second * a[left + i] - between * a[right + i]) * inverse;
            double v = (first * a[right + i] - between * a[left + i]) * inverse;
            if (i < panelEnd) {
                DenseKernels.addScaled(n - i, -u, a, left + i, a, i * n + i);
                DenseKernels.addScaled(n - i, -v, a, right + i, a, i * n + i);
            }
            a[left + i] = u;
            a[right + i] = v;
        }
        a[left + k + 1] = 0;
        front.diagonal()[k] = first;
        front.diagonal()[k + 1] = second;
        front.coupling()[k] = between;
        done += 2;
    }

    private int strongestInPanel(int j) {
        int strongest = -1;
        double largest = 0;
        for (int i = done; i < panelEnd; i++) {
            double size = Math.abs(entry(i, j));
            if (i != j && size > largest) {
                largest = size;
                strongest = i;
            }
        }
        return strongest;
    }

    /** The largest entry of column j that is not eliminated, not on the diagonal and not in the skipped row. */
    private double largestBeside(int j, int skipped) {
        double[] a = front.entries();
        int n = front.order();
        double largest = 0;
        for (int i = done; i < j; i++) {
            double size = Math.abs(a[i * n + j]);
            if (size > largest && i != skipped) {
                largest = size;
            }
        }
        for (int i = j + 1; i < n; i++) {
            double size = Math.abs(a[j * n + i]);
            if (size > largest && i != skipped) {
                largest = size;
            }
        }
        return largest;
    }

    private double entry(int i, int j) {
        return front.entries()[Math.min(i, j) * front.order() + Math.max(i, j)];
    }
}
