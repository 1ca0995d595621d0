package io.extremum.engine.expression.sparse;

import io.extremum.engine.expression.IntList;
import io.extremum.engine.expression.Op;
import io.extremum.engine.solve.Budget;

/**
 * Where the gradient of each cell is kept. A chain such as exp(2u)² has the gradient of u times a number, so only a
 * cell in which several gradients meet stores one. That cell is the <i>base</i> of the chain. Variables and outputs are
 * their own bases.
 */
final class GradientLayout {
    static final int NO_BASE = -1;

    /** An index and a value, and as much again while the list grows. */
    private static final long BYTES_PER_ENTRY = 24;

    final int[] base;
    /** Cell c stores its partial derivatives from {@code start[c]} up to {@code start[c + 1]}. */
    final int[] start;
    /** The variable of each entry, ascending within a cell. */
    final int[] variable;
    /** Whether the cell's gradient is the same everywhere. */
    final boolean[] isAffine;

    GradientLayout(Circuit circuit, Budget budget) {
        base = new int[circuit.size()];
        start = new int[base.length + 1];
        isAffine = new boolean[base.length];
        IntList entries = new IntList();
        int[] seenIn = new int[circuit.variableCount()];
        for (int cell = 0; cell < base.length; cell++) {
            classify(circuit, cell);
            if (cell < circuit.variableCount()) {
                entries.add(cell);
            } else if (base[cell] == cell) {
                addUnionOfTerms(circuit, cell, entries, seenIn);
                budget.admit(BYTES_PER_ENTRY * entries.size(), "the first derivatives");
            }
            start[cell + 1] = entries.size();
        }
        variable = entries.toArray();
    }

    int length(int cell) {
        return start[cell + 1] - start[cell];
    }

    private void classify(Circuit circuit, int cell) {
        int common = cell < circuit.variableCount() || cell >= circuit.firstOutput() ? cell : NO_BASE;
        boolean affine = !circuit.isOperation(cell) && circuit.op()[cell] != Op.CONSTANT;
        for (int t = circuit.termStart()[cell]; t < circuit.termStart()[cell + 1]; t++) {
            int term = circuit.termCell()[t];
            affine &= isAffine[term];
            if (base[term] != NO_BASE) {
                common = common == NO_BASE || common == base[term] ? base[term] : cell;
            }
        }
        base[cell] = common;
        isAffine[cell] = affine;
    }

    private void addUnionOfTerms(Circuit circuit, int cell, IntList entries, int[] seenIn) {
        boolean ascends = true;
        int previous = -1;
        for (int t = circuit.termStart()[cell]; t < circuit.termStart()[cell + 1]; t++) {
            int from = base[circuit.termCell()[t]];
            if (from == NO_BASE) {
                continue;
            }
            for (int p = start[from]; p < start[from + 1]; p++) {
                int j = entries.get(p);
                if (seenIn[j] != cell) {
                    seenIn[j] = cell;
                    entries.add(j);
                    ascends &= j > previous;
                    previous = j;
                }
            }
        }
        if (!ascends) {
            entries.sortFrom(start[cell]);
        }
    }
}
