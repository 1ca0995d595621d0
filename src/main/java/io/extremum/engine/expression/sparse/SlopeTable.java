package io.extremum.engine.expression.sparse;

import io.extremum.engine.expression.LocalSlopes;
import io.extremum.engine.expression.Op;
import java.util.Arrays;

/** The first and second derivatives of every operation at one point, and the reverse sweep over them. */
final class SlopeTable {
    /** ∂cell/∂term for each term. */
    final double[] slope;
    /** For each term of an operation, the second derivative with respect to it. */
    final double[] curvature;
    /** For each operation of two operands, the mixed second derivative. */
    final double[] mixed;

    private final Circuit circuit;
    private final LocalSlopes local = new LocalSlopes();
    private final boolean hasBranches;
    private final boolean[] isReached;
    private final double[] adjoint;

    SlopeTable(Circuit circuit) {
        this.circuit = circuit;
        slope = circuit.weight().clone();
        curvature = new double[slope.length];
        mixed = new double[circuit.size()];
        isReached = new boolean[circuit.size()];
        adjoint = new double[circuit.size()];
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
            reachBranchesTaken(value);
        }
        for (int cell = circuit.variableCount(); cell < circuit.firstOutput(); cell++) {
            if (circuit.isOperation(cell)) {
                // An operation in a branch that is not taken may be undefined; it gets the slopes of a step.
                differentiate(cell, hasBranches && !isReached[cell] ? Op.SIGN : circuit.op()[cell], value);
            }
        }
    }

    /** The derivative of one output with respect to every cell, the variables first. The next sweep overwrites it. */
    double[] adjointsOf(int output) {
        Arrays.fill(adjoint, 0);
        Arrays.fill(isReached, false);
        adjoint[output] = 1;
        isReached[output] = true;
        for (int cell = output; cell >= circuit.variableCount(); cell--) {
            // An adjoint of 0 is passed on too: times an infinite slope it must give NaN, not a false 0.
            for (int t = circuit.termStart()[cell]; isReached[cell] && t < circuit.termStart()[cell + 1]; t++) {
                adjoint[circuit.termCell()[t]] += chain(adjoint[cell], slope[t]);
                isReached[circuit.termCell()[t]] = true;
            }
        }
        return adjoint;
    }

    /** The same for a weighted sum of the rows and the objective, in which a weight of 0 drops its function. */
    double[] adjointsOf(double objectiveWeight, double[] rowWeights) {
        Arrays.fill(adjoint, 0);
        System.arraycopy(rowWeights, 0, adjoint, circuit.firstOutput(), circuit.rowCount());
        adjoint[circuit.objective()] = objectiveWeight;
        for (int cell = circuit.objective(); cell >= circuit.variableCount(); cell--) {
            if (adjoint[cell] != 0 && !circuit.isAffine()[cell]) {
                for (int t = circuit.termStart()[cell]; t < circuit.termStart()[cell + 1]; t++) {
                    adjoint[circuit.termCell()[t]] += chain(adjoint[cell], slope[t]);
                }
            }
        }
        return adjoint;
    }

    private void differentiate(int cell, Op op, double[] value) {
        int a = circuit.left(cell);
        int b = circuit.right(cell);
        local.set(op, value[a], value[b], value[cell], circuit.varies()[a], circuit.varies()[b]);
        int first = circuit.termStart()[cell];
        int last = circuit.termStart()[cell + 1] - 1;
        slope[last] = local.right();
        curvature[last] = local.rightRight();
        slope[first] = local.left();
        curvature[first] = local.leftLeft();
        mixed[cell] = local.leftRight();
    }

    private void reachBranchesTaken(double[] value) {
        Arrays.fill(isReached, false);
        Arrays.fill(isReached, circuit.firstOutput(), isReached.length, true);
        for (int cell = circuit.objective(); cell >= circuit.variableCount(); cell--) {
            for (int t = circuit.termStart()[cell]; isReached[cell] && t < circuit.termStart()[cell + 1]; t++) {
                isReached[circuit.termCell()[t]] |= isTaken(cell, t, value);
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
