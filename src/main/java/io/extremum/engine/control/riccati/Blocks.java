package io.extremum.engine.control.riccati;

import io.extremum.engine.expression.IntList;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Sorts a program's rows and second derivatives into the blocks of its variables. Fixed variables take no part. */
final class Blocks {
    /** The rows without a free variable. */
    final int[] idleRows;

    private final SparseMatrix hessian;
    private final SparseMatrix byRow;
    private final int[] blockOf;
    private final SparseMatrix variablesByBlock;
    private final SparseMatrix rowsByBlock;
    private final SparseMatrix curvaturesByBlock;
    private final int[] columnOfCurvature;

    /** Each variable's place in the front that is being laid out, or −1. */
    private final int[] places;

    private final IntList front = new IntList();

    /** {@code blockOf} is −1 for a fixed variable. */
    Blocks(SparseMatrix hessian, SparseMatrix jacobian, int[] blockOf) {
        this.hessian = hessian;
        this.blockOf = blockOf;
        byRow = jacobian.withValues(IntStream.range(0, jacobian.entryCount())
                        .asDoubleStream()
                        .toArray())
                .transpose();
        int count = Math.max(0, Arrays.stream(blockOf).max().orElse(0)) + 1;
        int[] blockOfRow = new int[jacobian.rows()];
        Arrays.fill(blockOfRow, -1);
        int[] blockOfCurvature = new int[hessian.entryCount()];
        columnOfCurvature = new int[blockOfCurvature.length];
        for (int j = 0; j < blockOf.length; j++) {
            for (int p = jacobian.start()[j]; p < jacobian.start()[j + 1]; p++) {
                blockOfRow[jacobian.index()[p]] = Math.max(blockOfRow[jacobian.index()[p]], blockOf[j]);
            }
            for (int p = hessian.start()[j]; p < hessian.start()[j + 1]; p++) {
                int other = blockOf[hessian.index()[p]];
                blockOfCurvature[p] = Math.min(other, blockOf[j]) < 0 ? -1 : Math.max(other, blockOf[j]);
                columnOfCurvature[p] = j;
            }
        }
        idleRows = IntStream.range(0, blockOfRow.length)
                .filter(row -> blockOfRow[row] < 0)
                .toArray();
        variablesByBlock = grouped(blockOf, count);
        rowsByBlock = grouped(blockOfRow, count);
        curvaturesByBlock = grouped(blockOfCurvature, count);
        places = new int[blockOf.length];
        Arrays.fill(places, -1);
    }

    /** From the last block to the first; empty as soon as a front has more variables than allowed. */
    Optional<List<Block>> layOut(int largestFront) {
        List<Block> blocks = new ArrayList<>();
        int[] handedBack = {};
        for (int b = variablesByBlock.columns() - 1; b >= 0; b--) {
            Block block = layOut(b, handedBack);
            if (block.variables().length > largestFront) {
                return Optional.empty();
            }
            blocks.add(block);
            handedBack = Arrays.copyOfRange(block.variables(), block.ownCount(), block.variables().length);
        }
        return Optional.of(blocks);
    }

    private Block layOut(int b, int[] handedBack) {
        front.clear();
        for (int variable : members(variablesByBlock, b)) {
            placeOf(variable);
        }
        int ownCount = front.size();
        int[] inherited = new int[handedBack.length];
        Arrays.setAll(inherited, k -> placeOf(handedBack[k]));
        int[] rows = members(rowsByBlock, b);
        int[] rowStart = new int[rows.length + 1];
        IntList entries = new IntList();
        for (int k = 0; k < rows.length; k++) {
            for (int p = byRow.start()[rows[k]]; p < byRow.start()[rows[k] + 1]; p++) {
                if (blockOf[byRow.index()[p]] >= 0) {
                    entries.add(placeOf(byRow.index()[p]));
                    entries.add((int) byRow.value()[p]);
                }
            }
            rowStart[k + 1] = entries.size();
        }
        IntList curvatures = new IntList();
        for (int p : members(curvaturesByBlock, b)) {
            curvatures.add(placeOf(hessian.index()[p]));
            curvatures.add(placeOf(columnOfCurvature[p]));
            curvatures.add(p);
        }
        int[] variables = front.toArray();
        for (int variable : variables) {
            places[variable] = -1;
        }
        return new Block(variables, ownCount, rows, rowStart, entries.toArray(), curvatures.toArray(), inherited);
    }

    private int placeOf(int variable) {
        if (places[variable] < 0) {
            places[variable] = front.size();
            front.add(variable);
        }
        return places[variable];
    }

    /** A pattern with a column for each group; an item of the group −1 is left out. */
    private static SparseMatrix grouped(int[] groupOf, int groups) {
        Triplets items = new Triplets(groupOf.length);
        for (int item = 0; item < groupOf.length; item++) {
            if (groupOf[item] >= 0) {
                items.add(item, groupOf[item], 0);
            }
        }
        return items.toMatrix(groupOf.length, groups);
    }

    private static int[] members(SparseMatrix groups, int group) {
        return Arrays.copyOfRange(groups.index(), groups.start()[group], groups.start()[group + 1]);
    }
}
