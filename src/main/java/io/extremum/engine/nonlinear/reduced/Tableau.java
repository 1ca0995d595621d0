package io.extremum.engine.nonlinear.reduced;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;

/**
 * The linearization of c(x) − s = 0 at a site, solved for as many basic unknowns as there are rows. The unknowns are the n
 * variables followed by the rows' slacks s; with B the basic columns of [J −I], the tableau is B⁻¹[J −I].
 */
final class Tableau {
    /** An earlier basic unknown is kept unless another would make a pivot this many times better. */
    private static final double LOYALTY = 20;

    private final double[][] entries;
    private final int[] basic;
    private final boolean[] isBasic;
    private final int n;

    /**
     * Chooses the basis by Gauss-Jordan elimination, preferring large pivots, unknowns with {@code room} to either bound,
     * and those of the earlier basis.
     */
    Tableau(Site site, double[] room, boolean[] wasBasic, Budget budget) {
        n = site.x().length;
        int m = site.rows().length;
        entries = new double[m][n + m];
        basic = new int[m];
        isBasic = new boolean[n + m];
        SparseMatrix jacobian = site.jacobian();
        for (int j = 0; j < n; j++) {
            for (int p = jacobian.start()[j]; p < jacobian.start()[j + 1]; p++) {
                entries[jacobian.index()[p]][j] = -jacobian.value()[p];
            }
        }
        for (int i = 0; i < m; i++) {
            entries[i][n + i] = 1;
            basic[i] = n + i;
            isBasic[n + i] = true;
        }
        for (int i = 0; i < m && !budget.isInterrupted(); i++) {
            if (room[n + i] < 1e-7 * (1 + Math.abs(site.rows()[i]))) {
                replaceSlack(i, room, wasBasic);
            }
        }
    }

    int[] basic() {
        return basic;
    }

    boolean[] isBasic() {
        return isBasic;
    }

    double entry(int row, int unknown) {
        return entries[row][unknown];
    }

    /** The objective's slope along each nonbasic unknown when the basic ones follow; at a slack, its row's multiplier. */
    double[] reducedGradient(double[] gradient) {
        double[] reduced = Arrays.copyOf(gradient, isBasic.length);
        for (int i = 0; i < basic.length; i++) {
            if (basic[i] < n) {
                Vectors.addScaled(-gradient[basic[i]], entries[i], reduced);
            }
        }
        for (int k : basic) {
            reduced[k] = 0;
        }
        return reduced;
    }

    /** Fills in the basic entries of a direction, so that it is tangent to the constraints. */
    void follow(double[] direction) {
        for (int k : basic) {
            direction[k] = 0;
        }
        for (int i = 0; i < basic.length; i++) {
            direction[basic[i]] = -Vectors.dot(entries[i], direction);
        }
    }

    /** One Newton step of the basic unknowns towards c(x) = s, given c(x) − s. The slacks' columns hold −B⁻¹. */
    void correct(double[] unknowns, double[] residuals) {
        for (int i = 0; i < basic.length; i++) {
            for (int r = 0; r < residuals.length; r++) {
                unknowns[basic[i]] += entries[i][n + r] * residuals[r];
            }
        }
    }

    /** Makes the unknown basic in place of the row's. */
    void pivot(int row, int unknown) {
        Vectors.scale(1 / entries[row][unknown], entries[row]);
        for (int i = 0; i < entries.length; i++) {
            if (i != row && entries[i][unknown] != 0) {
                Vectors.addScaled(-entries[i][unknown], entries[row], entries[i]);
                entries[i][unknown] = 0;
            }
        }
        isBasic[basic[row]] = false;
        isBasic[unknown] = true;
        basic[row] = unknown;
    }

    /** The slack of a row that depends on the others stays basic. */
    private void replaceSlack(int row, double[] room, boolean[] wasBasic) {
        double negligible = 1e-9 * Vectors.maxNorm(entries[row]);
        int best = -1;
        double bestScore = 0;
        for (int j = 0; j < n; j++) {
            double size = Math.abs(entries[row][j]);
            double score = size * Math.min(1, room[j]) * (wasBasic[j] ? LOYALTY : 1);
            if (!isBasic[j] && size > negligible && score > bestScore) {
                best = j;
                bestScore = score;
            }
        }
        if (best >= 0) {
            pivot(row, best);
        }
    }
}
