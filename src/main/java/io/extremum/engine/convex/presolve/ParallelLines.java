package io.extremum.engine.convex.presolve;

import static io.extremum.engine.convex.presolve.LinkedMatrix.END;

import io.extremum.engine.convex.presolve.LinkedMatrix.Lines;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Finds rows, or columns, that are multiples of one another, by a hash that ignores scale and order. */
final class ParallelLines {
    private final LinkedMatrix matrix;
    private final Lines lines;
    private final int[] crossing;
    private final double[] scattered;

    /** Deals with line = factor · earlier, and returns the one to compare with further multiples. */
    @FunctionalInterface
    interface Handler {
        int meet(int earlier, int line, double factor);
    }

    ParallelLines(LinkedMatrix matrix, Lines lines) {
        this.matrix = matrix;
        this.lines = lines;
        crossing = matrix.across(lines).of;
        scattered = new double[matrix.across(lines).first.length];
    }

    void visit(IntPredicate isCandidate, Handler handler) {
        int count = lines.first.length;
        int mask = 4 * Integer.highestOneBit(count + 1) - 1;
        int[] table = new int[mask + 1];
        Arrays.fill(table, END);
        long[] hashes = new long[count];
        for (int line = 0; line < count; line++) {
            if (lines.length[line] == 0 || !isCandidate.test(line)) {
                continue;
            }
            hashes[line] = hash(line);
            int slot = (int) hashes[line] & mask;
            while (table[slot] != END && hashes[table[slot]] != hashes[line]) {
                slot = (slot + 1) & mask;
            }
            int earlier = table[slot];
            double factor = earlier == END ? 0 : factor(earlier, line);
            table[slot] = factor == 0 ? line : handler.meet(earlier, line, factor);
        }
    }

    private long hash(int line) {
        int leading = lines.first[line];
        for (int e = leading; e != END; e = lines.next[e]) {
            leading = crossing[e] < crossing[leading] ? e : leading;
        }
        double scale = 1 / matrix.value[leading];
        long hash = 0;
        for (int e = lines.first[line]; e != END; e = lines.next[e]) {
            // Single precision lets quotients that differ by rounding agree.
            long key = ((long) Float.floatToRawIntBits((float) (matrix.value[e] * scale)) << 32) | crossing[e];
            key = (key ^ (key >>> 30)) * 0xbf58476d1ce4e5b9L;
            key = (key ^ (key >>> 27)) * 0x94d049bb133111ebL;
            hash += key ^ (key >>> 31);
        }
        return hash;
    }

    /** The factor by which the line is a multiple of the earlier one, or 0 if it is none. */
    private double factor(int earlier, int line) {
        if (lines.length[earlier] != lines.length[line]) {
            return 0;
        }
        for (int e = lines.first[earlier]; e != END; e = lines.next[e]) {
            scattered[crossing[e]] = matrix.value[e];
        }
        double factor = matrix.value[lines.first[line]] / scattered[crossing[lines.first[line]]];
        for (int e = lines.first[line]; e != END; e = lines.next[e]) {
            factor = Rounding.areEqual(matrix.value[e], factor * scattered[crossing[e]]) ? factor : 0;
        }
        for (int e = lines.first[earlier]; e != END; e = lines.next[e]) {
            scattered[crossing[e]] = 0;
        }
        return factor;
    }
}
