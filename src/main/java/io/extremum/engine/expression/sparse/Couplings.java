package io.extremum.engine.expression.sparse;

import io.extremum.engine.expression.IntList;
import io.extremum.engine.expression.Op;

/**
 * The pairs of bases (a, b) that second derivatives join, so that the Hessian is Σ w · ∇a ∇bᵀ. A base's weight with
 * itself has the base's number; the weight that joins the two operands of an operation has the operation's number, plus
 * that of the first output.
 */
final class Couplings {
    /** Base a has the links from {@code start[a]} up to {@code start[a + 1]}; a pair is listed from both ends. */
    final int[] start;

    final int[] partner;
    final int[] weightIndex;
    /** The multiplications in one evaluation of the Hessian's upper triangle, roughly. */
    final double cost;
    /** The Hessian's upper triangle has at least this many entries. */
    final double fewestEntries;

    Couplings(Circuit circuit, GradientLayout layout) {
        IntList triples = list(circuit, layout);
        start = new int[circuit.size() + 1];
        for (int k = 0; k < triples.size(); k += 3) {
            start[triples.get(k) + 1]++;
        }
        for (int cell = 0; cell < circuit.size(); cell++) {
            start[cell + 1] += start[cell];
        }
        int[] next = start.clone();
        partner = new int[triples.size() / 3];
        weightIndex = new int[partner.length];
        double total = 0;
        double largest = 0;
        for (int k = 0; k < triples.size(); k += 3) {
            int link = next[triples.get(k)]++;
            partner[link] = triples.get(k + 1);
            weightIndex[link] = triples.get(k + 2);
            double block = 0.5 * layout.length(triples.get(k)) * layout.length(partner[link]);
            total += block;
            largest = Math.max(largest, block);
        }
        cost = total;
        fewestEntries = largest;
    }

    boolean isLinked(int base) {
        return start[base + 1] > start[base];
    }

    private static IntList list(Circuit circuit, GradientLayout layout) {
        IntList triples = new IntList();
        boolean[] isCurved = new boolean[circuit.size()];
        for (int cell = circuit.variableCount(); cell < circuit.firstOutput(); cell++) {
            Op op = circuit.op()[cell];
            if (!circuit.isCurved(cell)) {
                continue;
            }
            int a = layout.base[circuit.left(cell)];
            int b = layout.base[circuit.right(cell)];
            boolean isProduct = op == Op.MULTIPLY || op == Op.MASK;
            if (a != GradientLayout.NO_BASE) {
                isCurved[a] |= a == b || !(isProduct || op == Op.DIVIDE);
            }
            if (b != GradientLayout.NO_BASE) {
                isCurved[b] |= !isProduct;
            }
            if (a != b && a != GradientLayout.NO_BASE && b != GradientLayout.NO_BASE) {
                add(triples, a, b, circuit.firstOutput() + cell);
                add(triples, b, a, circuit.firstOutput() + cell);
            }
        }
        for (int base = 0; base < isCurved.length; base++) {
            if (isCurved[base]) {
                add(triples, base, base, base);
            }
        }
        return triples;
    }

    private static void add(IntList triples, int base, int partner, int weightIndex) {
        triples.add(base);
        triples.add(partner);
        triples.add(weightIndex);
    }
}
