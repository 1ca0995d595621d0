package io.extremum.engine.expression.sparse;

import io.extremum.engine.expression.IntList;
import io.extremum.engine.solve.Budget;
import java.util.BitSet;

/**
 * Where the gradients of some cells are kept. A chain such as exp(2u)² has the gradient of u times a number, so only a
 * cell in which several gradients meet stores one. That cell is the <i>base</i> of the chain. Variables and rows are
 * their own bases.
 */
final class GradientLayout {
    /** For a cell whose gradient is 0 or not wanted. */
    static final int NO_BASE = -1;

    /** An index and a value, and as much again while the list grows. */
    private static final long BYTES_PER_ENTRY = 24;
    /** A reverse sweep costs about this many steps of a forward one for each term of the circuit. */
    private static final int REVERSE_COST = 4;

    final int[] base;
    /** Cell c stores its partial derivatives from {@code start[c]} up to {@code start[c + 1]}. */
    final int[] start;
    /** The variable of each entry, ascending within a cell. */
    final int[] variable;

    private final BitSet sweptBack;

    /** For the cells that are marked, with all that lies below them, and for the rows that are swept back. */
    GradientLayout(Circuit circuit, boolean[] isWanted, BitSet sweptBack, Budget budget) {
        this.sweptBack = sweptBack;
        base = new int[circuit.size()];
        start = new int[base.length + 1];
        IntList entries = new IntList();
        int[] seenIn = new int[circuit.variableCount()];
        for (int cell = 0; cell < base.length; cell++) {
            if (cell < circuit.variableCount()) {
                base[cell] = cell;
                entries.add(cell);
            } else if (sweptBack.get(cell)) {
                base[cell] = cell;
                boolean[] isRow = new boolean[base.length];
                isRow[cell] = true;
                entries.addAll(circuit.variablesAmong(circuit.markBelow(isRow)));
            } else {
                base[cell] = isWanted[cell] ? commonBase(circuit, cell) : NO_BASE;
                if (base[cell] == cell) {
                    addUnionOfTerms(circuit, cell, entries, seenIn);
                }
            }
            budget.admit(BYTES_PER_ENTRY * entries.size(), "the Jacobian");
            start[cell + 1] = entries.size();
        }
        variable = entries.toArray();
    }

    /**
     * For the Jacobian. A row such as Σ (xᵢ − mean)², in which many wide gradients meet, would cost n² going forward,
     * and gets a reverse sweep of its own.
     */
    static GradientLayout ofRows(Circuit circuit, Budget budget) {
        int[] width = new int[circuit.size()];
        boolean[] isCostly = new boolean[circuit.size()];
        boolean[] isWanted = new boolean[circuit.size()];
        BitSet sweptBack = new BitSet();
        for (int cell = 0; cell < circuit.objective(); cell++) {
            long merged = cell < circuit.variableCount() ? 1 : 0;
            for (int t = circuit.termStart()[cell]; t < circuit.termStart()[cell + 1]; t++) {
                merged += width[circuit.termCell()[t]];
                isCostly[cell] |= isCostly[circuit.termCell()[t]];
            }
            width[cell] = (int) Math.min(merged, circuit.variableCount());
            isCostly[cell] |= merged > (long) REVERSE_COST * (circuit.size() + circuit.termCell().length);
            if (cell >= circuit.firstOutput()) {
                sweptBack.set(cell, isCostly[cell]);
                isWanted[cell] = !isCostly[cell];
            }
        }
        return new GradientLayout(circuit, circuit.markBelow(isWanted), sweptBack, budget);
    }

    int length(int cell) {
        return start[cell + 1] - start[cell];
    }

    boolean isSweptBack(int cell) {
        return sweptBack.get(cell);
    }

    private int commonBase(Circuit circuit, int cell) {
        int common = cell >= circuit.firstOutput() ? cell : NO_BASE;
        for (int t = circuit.termStart()[cell]; t < circuit.termStart()[cell + 1] && common != cell; t++) {
            int other = base[circuit.termCell()[t]];
            if (other != NO_BASE) {
                common = common == NO_BASE || common == other ? other : cell;
            }
        }
        return common;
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
