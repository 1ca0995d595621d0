package io.extremum.engine.expression.sparse;

import io.extremum.engine.expression.LocalSlopes;
import io.extremum.engine.expression.Op;
import java.util.Arrays;

/** The slopes of every operation and the gradient of every cell at one point, by a sparse forward sweep. */
final class Gradients {
    /** ∂cell/∂term for each term. */
    final double[] slope;
    /** For each term of an operation, the second derivative with respect to it. */
    final double[] curvature;
    /** For each operation of two operands, the mixed second derivative. */
    final double[] mixed;
    /** ∇cell = scale[cell] · ∇base. */
    final double[] scale;
    /** The bases' gradients, placed as the layout says. */
    final double[] entry;

    private final Circuit circuit;
    private final GradientLayout layout;
    private final LocalSlopes local = new LocalSlopes();
    private final double[] dense;
    private final boolean hasBranches;
    private final boolean[] isInUse;
    private boolean knowsAffineCells;

    Gradients(Circuit circuit, GradientLayout layout) {
        this.circuit = circuit;
        this.layout = layout;
        slope = circuit.weight().clone();
        curvature = new double[slope.length];
        mixed = new double[circuit.size()];
        scale = new double[circuit.size()];
        entry = new double[layout.variable.length];
        dense = new double[circuit.variableCount()];
        isInUse = new boolean[circuit.size()];
        Arrays.fill(scale, 0, dense.length, 1);
        Arrays.fill(entry, 0, dense.length, 1);
        boolean branches = false;
        for (Op op : circuit.op()) {
            branches |= op == Op.MASK || op == Op.MIN || op == Op.MAX;
        }
        hasBranches = branches;
    }

    /** The chain rule, in which an inner derivative of 0 silences an infinite outer one, as in √(kt) at t = 0. */
    static double chain(double outer, double inner) {
        return inner == 0 ? 0 : outer * inner;
    }

    void update(double[] value) {
        if (hasBranches) {
            markCellsInUse(value);
        }
        for (int cell = dense.length; cell < scale.length; cell++) {
            if (!circuit.varies()[cell] || (knowsAffineCells && layout.isAffine[cell])) {
                continue;
            }
            if (circuit.isOperation(cell)) {
                differentiate(cell, value);
            }
            if (layout.base[cell] == cell) {
                gather(cell);
            } else {
                double sum = 0;
                for (int t = circuit.termStart()[cell]; t < circuit.termStart()[cell + 1]; t++) {
                    sum += chain(slope[t], scale[circuit.termCell()[t]]);
                }
                scale[cell] = sum;
            }
        }
        knowsAffineCells = true;
    }

    private void differentiate(int cell, double[] value) {
        int a = circuit.left(cell);
        int b = circuit.right(cell);
        boolean isIdle = hasBranches && !isInUse[cell];
        // An idle operation may be undefined here; it is given the slopes of a step.
        Op op = isIdle ? Op.SIGN : circuit.op()[cell];
        local.set(op, value[a], value[b], value[cell], circuit.varies()[a], circuit.varies()[b]);
        int first = circuit.termStart()[cell];
        int last = circuit.termStart()[cell + 1] - 1;
        slope[last] = local.right();
        curvature[last] = local.rightRight();
        slope[first] = local.left();
        curvature[first] = local.leftLeft();
        mixed[cell] = local.leftRight();
    }

    private void gather(int cell) {
        int[] start = layout.start;
        int[] variable = layout.variable;
        for (int t = circuit.termStart()[cell]; t < circuit.termStart()[cell + 1]; t++) {
            int term = circuit.termCell()[t];
            int from = layout.base[term];
            double factor = chain(slope[t], scale[term]);
            if (from >= dense.length) {
                for (int p = start[from]; p < start[from + 1]; p++) {
                    dense[variable[p]] += chain(factor, entry[p]);
                }
            } else if (from != GradientLayout.NO_BASE) {
                dense[from] += factor;
            }
        }
        for (int p = start[cell]; p < start[cell + 1]; p++) {
            entry[p] = dense[variable[p]];
            dense[variable[p]] = 0;
        }
        scale[cell] = 1;
    }

    private void markCellsInUse(double[] value) {
        Arrays.fill(isInUse, false);
        Arrays.fill(isInUse, circuit.firstOutput(), isInUse.length, true);
        for (int cell = isInUse.length - 1; cell >= dense.length; cell--) {
            for (int t = circuit.termStart()[cell]; isInUse[cell] && t < circuit.termStart()[cell + 1]; t++) {
                isInUse[circuit.termCell()[t]] |= isTaken(cell, t, value);
            }
        }
    }

    private boolean isTaken(int cell, int t, double[] value) {
        boolean isLeft = t == circuit.termStart()[cell];
        return switch (circuit.op()[cell]) {
            case MASK -> {
                int other = isLeft ? circuit.right(cell) : circuit.left(cell);
                yield circuit.varies()[other] || value[other] != 0;
            }
            case MIN, MAX -> isLeft == (value[cell] == value[circuit.left(cell)]);
            default -> true;
        };
    }
}
