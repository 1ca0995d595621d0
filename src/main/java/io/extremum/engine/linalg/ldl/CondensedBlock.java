package io.extremum.engine.linalg.ldl;

import io.extremum.engine.linalg.dense.Front;
import io.extremum.engine.solve.Budget;

/**
 * Eliminates one block's columns. What remains is a dense complement on the block's columns that found no stable pivot,
 * followed by the columns of the border that it touches.
 */
final class CondensedBlock {
    private final BlockPattern pattern;
    private final FrontalFactors factors;
    private final Equilibration equilibration;
    private final double[] vector;

    /** For each row of the complement, its row in the border's system and the factor that takes it there. */
    private int[] rootRows = {};

    private double[] rootScales = {};
    private double[] bySteps = {};
    int negative;
    int zero;

    CondensedBlock(BlockPattern pattern, AssemblyPlan plan) {
        this.pattern = pattern;
        factors = new FrontalFactors(plan, pattern.touched.length, false);
        equilibration = new Equilibration(pattern.triangle);
        vector = new double[pattern.triangle.columns()];
    }

    /** The values are those of the whole matrix. Nothing may be asked of the block if the budget is then interrupted. */
    void factor(double[] values, double threshold, Budget budget) {
        factors.factor(equilibration.apply(pattern.gather(values)), threshold, budget)
                .ifPresent(signs -> {
                    negative = signs.negative();
                    zero = signs.zero();
                });
    }

    int delayed() {
        int kept = pattern.touched.length;
        return kept == 0 ? 0 : factors.lastFront().order() - factors.lastPivots() - kept;
    }

    /** Adds the complement to a packed upper triangle, in which its delayed columns begin at {@code firstDelayed}. */
    void addComplement(double[] root, int firstDelayed) {
        place(firstDelayed);
        Front front = factors.lastFront();
        double[] entries = front.entries();
        int corner = factors.lastPivots() * (front.order() + 1);
        for (int j = 0; j < rootRows.length; j++) {
            for (int i = j; i < rootRows.length; i++) {
                root[BorderedLdl.packed(rootRows[i], rootRows[j])] +=
                        entries[corner + i + j * front.order()] * rootScales[i] * rootScales[j];
            }
        }
    }

    private void place(int firstDelayed) {
        int delayed = delayed();
        if (rootRows.length != delayed + pattern.touched.length) {
            rootRows = new int[delayed + pattern.touched.length];
            rootScales = new double[rootRows.length];
        }
        for (int i = 0; i < rootRows.length; i++) {
            rootRows[i] = i < delayed ? firstDelayed + i : pattern.touched[i - delayed];
            rootScales[i] = i < delayed ? 1 : 1 / equilibration.scaleOf(pattern.columns.length + i - delayed);
        }
    }

    /** Condenses the block's part of b. */
    void forward(double[] b) {
        for (int k = 0; k < vector.length; k++) {
            vector[k] = k < pattern.columns.length ? b[pattern.columns[k]] * equilibration.scaleOf(k) : 0;
        }
        bySteps = factors.forward(vector);
    }

    /** Adds what {@link #forward} left to the right-hand side of the border's system. */
    void addRemainder(double[] root) {
        for (int i = 0; i < rootRows.length; i++) {
            root[rootRows[i]] += bySteps[stepOf(i)] * rootScales[i];
        }
    }

    /** Writes the block's part of the solution into b, given that of the border's system. */
    void backward(double[] root, double[] b) {
        for (int i = 0; i < rootRows.length; i++) {
            bySteps[stepOf(i)] = root[rootRows[i]] * rootScales[i];
        }
        factors.backward(vector);
        for (int k = 0; k < pattern.columns.length; k++) {
            b[pattern.columns[k]] = vector[k] * equilibration.scaleOf(k);
        }
    }

    private int stepOf(int row) {
        return factors.lastFront().labels()[factors.lastPivots() + row];
    }
}
