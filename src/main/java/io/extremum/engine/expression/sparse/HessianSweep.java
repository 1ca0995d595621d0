package io.extremum.engine.expression.sparse;

import static io.extremum.engine.expression.sparse.Gradients.chain;

import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;

/**
 * The Hessian of a weighted sum of the outputs. Each operation y = φ(a, b) adds ȳ · [∇a ∇b] φ″ [∇a ∇b]ᵀ, where ȳ is its
 * adjoint. A reverse sweep finds these weights; the outer products are then summed column by column.
 */
final class HessianSweep {
    private final Circuit circuit;
    private final GradientLayout layout;
    private final HessianLayout hessian;
    private final double[] adjoint;
    private final double[] weights;
    private final double[] column;

    HessianSweep(Circuit circuit, GradientLayout layout, HessianLayout hessian) {
        this.circuit = circuit;
        this.layout = layout;
        this.hessian = hessian;
        adjoint = new double[circuit.size()];
        weights = new double[2 * circuit.size()];
        column = new double[circuit.variableCount()];
    }

    /** The objective is the last output. */
    void run(Gradients first, double objectiveWeight, double[] rowWeights, double[] values) {
        Arrays.fill(adjoint, 0);
        Arrays.fill(weights, 0);
        System.arraycopy(rowWeights, 0, adjoint, circuit.firstOutput(), circuit.offsets().length - 1);
        adjoint[adjoint.length - 1] = objectiveWeight;
        for (int cell = adjoint.length - 1; cell >= column.length; cell--) {
            if (adjoint[cell] == 0 || layout.isAffine[cell]) {
                continue;
            }
            for (int t = circuit.termStart()[cell]; t < circuit.termStart()[cell + 1]; t++) {
                adjoint[circuit.termCell()[t]] += chain(adjoint[cell], first.slope[t]);
            }
            if (circuit.isOperation(cell)) {
                weigh(cell, first);
            }
        }
        SparseMatrix pattern = hessian.pattern;
        for (int j = 0; j < column.length; j++) {
            for (int user = hessian.userStart[j]; user < hessian.userStart[j + 1]; user++) {
                addPartners(hessian.userBase[user], first.entry[hessian.userEntry[user]], j, first.entry);
            }
            for (int p = pattern.start()[j]; p < pattern.start()[j + 1]; p++) {
                values[p] = column[pattern.index()[p]];
                column[pattern.index()[p]] = 0;
            }
        }
    }

    private void weigh(int cell, Gradients first) {
        for (int t = circuit.termStart()[cell]; t < circuit.termStart()[cell + 1]; t++) {
            int operand = circuit.termCell()[t];
            if (circuit.varies()[operand]) {
                double scale = first.scale[operand];
                weights[layout.base[operand]] += chain(adjoint[cell], chain(chain(first.curvature[t], scale), scale));
            }
        }
        if (first.mixed[cell] != 0) {
            int a = circuit.left(cell);
            int b = circuit.right(cell);
            double weight = chain(adjoint[cell], chain(chain(first.mixed[cell], first.scale[a]), first.scale[b]));
            if (layout.base[a] == layout.base[b]) {
                weights[layout.base[a]] += 2 * weight;
            } else {
                weights[adjoint.length + cell] = weight;
            }
        }
    }

    private void addPartners(int base, double slope, int lastRow, double[] entry) {
        Couplings couplings = hessian.couplings;
        int[] variable = layout.variable;
        for (int link = couplings.start[base]; link < couplings.start[base + 1]; link++) {
            double factor = chain(weights[couplings.weightIndex[link]], slope);
            int partner = couplings.partner[link];
            int end = factor == 0 ? 0 : layout.start[partner + 1];
            boolean isFinite = Double.isFinite(factor);
            for (int q = layout.start[partner]; q < end && variable[q] <= lastRow; q++) {
                column[variable[q]] += isFinite ? factor * entry[q] : chain(factor, entry[q]);
            }
        }
    }
}
