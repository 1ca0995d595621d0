package io.extremum.engine.expression.sparse;

import static io.extremum.engine.expression.sparse.SlopeTable.chain;

import java.util.Arrays;

/** The gradients that a layout asks for, at one point, by a sparse forward sweep. */
final class Gradients {
    /** ∇cell = scale[cell] · ∇base. */
    final double[] scale;
    /** The bases' gradients, placed as the layout says. */
    final double[] entry;

    private final Circuit circuit;
    private final GradientLayout layout;
    private final double[] dense;
    private boolean knowsAffineCells;

    Gradients(Circuit circuit, GradientLayout layout) {
        this.circuit = circuit;
        this.layout = layout;
        scale = new double[circuit.size()];
        entry = new double[layout.variable.length];
        dense = new double[circuit.variableCount()];
        Arrays.fill(scale, 0, dense.length, 1);
        Arrays.fill(entry, 0, dense.length, 1);
    }

    void update(SlopeTable table) {
        for (int cell = dense.length; cell < scale.length; cell++) {
            if (layout.base[cell] == GradientLayout.NO_BASE || (knowsAffineCells && circuit.isAffine()[cell])) {
                continue;
            }
            if (layout.isSweptBack(cell)) {
                store(cell, table.adjointsOf(cell));
            } else if (layout.base[cell] == cell) {
                addTerms(cell, table.slope);
                store(cell, dense);
            } else {
                double sum = 0;
                for (int t = circuit.termStart()[cell]; t < circuit.termStart()[cell + 1]; t++) {
                    sum += chain(table.slope[t], scale[circuit.termCell()[t]]);
                }
                scale[cell] = sum;
            }
        }
        knowsAffineCells = true;
    }

    private void addTerms(int cell, double[] slope) {
        for (int t = circuit.termStart()[cell]; t < circuit.termStart()[cell + 1]; t++) {
            int term = circuit.termCell()[t];
            int from = layout.base[term];
            double factor = chain(slope[t], scale[term]);
            if (from >= dense.length) {
                for (int p = layout.start[from]; p < layout.start[from + 1]; p++) {
                    dense[layout.variable[p]] += chain(factor, entry[p]);
                }
            } else if (from != GradientLayout.NO_BASE) {
                dense[from] += factor;
            }
        }
    }

    /** Moves the cell's entries out of an array over all variables. */
    private void store(int cell, double[] gradient) {
        for (int p = layout.start[cell]; p < layout.start[cell + 1]; p++) {
            entry[p] = gradient[layout.variable[p]];
            gradient[layout.variable[p]] = 0;
        }
        scale[cell] = 1;
    }
}
