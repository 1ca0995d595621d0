package io.extremum.engine.linalg.ldl;

import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;

/** Where each entry of the matrix, and each row of a child's Schur complement, goes in its front. */
final class AssemblyPlan {
    final Supernodes groups;
    final PermutedPattern lower;
    /** For each entry of {@link #lower}, its row in the front. */
    final int[] frontRow;

    final int[] firstChild;
    final int[] sibling;
    /** For each group, the later steps that its columns reach, ascending. */
    final int[][] borderSteps;
    /** For each of those, its row in the parent's front. */
    final int[][] rowsInParent;

    AssemblyPlan(SparseMatrix triangle, Supernodes groups) {
        this.groups = groups;
        int count = groups.count();
        lower = PermutedPattern.of(triangle, groups.order(), true);
        frontRow = new int[lower.row().length];
        firstChild = new int[count];
        sibling = new int[count];
        borderSteps = new int[count][];
        rowsInParent = new int[count][];
        Arrays.fill(firstChild, -1);
        int[] seenBy = new int[groups.order().length];
        int[] rowOfStep = new int[groups.order().length];
        for (int group = 0; group < count; group++) {
            borderSteps[group] = findBorder(group, seenBy);
            placeRows(group, rowOfStep);
            int parent = groups.parent()[group];
            if (parent >= 0) {
                sibling[group] = firstChild[parent];
                firstChild[parent] = group;
            }
        }
    }

    private int[] findBorder(int group, int[] seenBy) {
        int[] border = new int[groups.border()[group]];
        int from = lower.start()[groups.firstStep()[group]];
        int to = lower.start()[groups.firstStep()[group + 1]];
        int size = 0;
        for (int child = firstChild[group]; child >= 0; child = sibling[child]) {
            size = collect(group, borderSteps[child], 0, borderSteps[child].length, seenBy, border, size);
        }
        collect(group, lower.row(), from, to, seenBy, border, size);
        Arrays.sort(border);
        return border;
    }

    private int collect(int group, int[] steps, int from, int to, int[] seenBy, int[] border, int size) {
        int end = groups.firstStep()[group + 1];
        int filled = size;
        for (int p = from; p < to; p++) {
            int step = steps[p];
            if (step >= end && seenBy[step] != group + 1) {
                seenBy[step] = group + 1;
                border[filled++] = step;
            }
        }
        return filled;
    }

    private void placeRows(int group, int[] rowOfStep) {
        int first = groups.firstStep()[group];
        int width = groups.width(group);
        for (int i = 0; i < width; i++) {
            rowOfStep[first + i] = i;
        }
        for (int i = 0; i < borderSteps[group].length; i++) {
            rowOfStep[borderSteps[group][i]] = width + i;
        }
        for (int p = lower.start()[first]; p < lower.start()[first + width]; p++) {
            frontRow[p] = rowOfStep[lower.row()[p]];
        }
        for (int child = firstChild[group]; child >= 0; child = sibling[child]) {
            int[] rows = new int[borderSteps[child].length];
            for (int i = 0; i < rows.length; i++) {
                rows[i] = rowOfStep[borderSteps[child][i]];
            }
            rowsInParent[child] = rows;
        }
    }
}
