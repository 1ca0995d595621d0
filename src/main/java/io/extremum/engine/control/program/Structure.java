package io.extremum.engine.control.program;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** All of a program that does not depend on the point, in scaled units. Forks share it. */
final class Structure {
    private static final long BYTES_PER_TERM = 64;

    final int variableCount;
    final int rowCount;
    final double[] scales;

    /** With a 1 for the objective, which is the row after the last. */
    final double[] rowScales;

    final double[] lower;
    final double[] upper;
    final double[] start;
    final double[] rowLower;
    final double[] rowUpper;
    final int[] blocks;
    final int[] sharedVariables;
    final int[] linkingRows;

    /** Where the wirings of each member end; empty unless there are several. */
    final int[] memberEnds;

    final Definitions definitions;
    final List<Wiring> wirings = new ArrayList<>();

    /** The linear terms, which are the first terms of the Jacobian. */
    final double[] linearWeight;

    final int[] linearOwner;

    /** The linear terms again, a column for each row. */
    final SparseMatrix linearByRow;

    final SparseMatrix jacobian;
    final SparseMatrix hessian;

    /** Where each term goes in an array that holds the Jacobian's entries and then the gradient. */
    final int[] slopePlaces;

    final int[] curvaturePlaces;

    Structure(ProgramBuilder builder, Budget budget) {
        variableCount = builder.variableCount();
        rowCount = builder.rowCount();
        long terms = builder.linearRow.size()
                + builder.parts.stream().mapToLong(Wiring::termCount).sum();
        budget.admit(BYTES_PER_TERM * terms, "the transcribed problem");
        scales = builder.scales.toArray();
        rowScales = Arrays.copyOf(builder.rowScales.toArray(), rowCount + 1);
        rowScales[rowCount] = 1;
        lower = divided(builder.lower, scales);
        upper = divided(builder.upper, scales);
        start = divided(builder.start, scales);
        rowLower = divided(builder.rowLower, rowScales);
        rowUpper = divided(builder.rowUpper, rowScales);
        blocks = builder.blocks.toArray();
        sharedVariables = builder.sharedVariables();
        linkingRows = builder.linkingRows.toArray();
        memberEnds = builder.memberEnds.size() > 1 ? builder.memberEnds.toArray() : new int[0];
        definitions = new Definitions(builder.definingRows.toArray(), builder.definedVariables.toArray());
        linearWeight = builder.linearWeight.toArray();
        linearOwner = builder.linearOwner.toArray();
        Triplets slopes = new Triplets(Math.toIntExact(terms));
        linearByRow = placeLinearTerms(builder, slopes);
        Triplets curvatures = new Triplets();
        builder.parts.forEach(part -> wirings.add(new Wiring(part, scales, rowScales, slopes, curvatures)));
        slopePlaces = new int[slopes.size()];
        jacobian = withoutObjective(slopes.toMatrix(rowCount + 1, variableCount, slopePlaces));
        curvaturePlaces = new int[curvatures.size()];
        hessian = curvatures.toMatrix(variableCount, variableCount, curvaturePlaces);
    }

    /** For each row, whether all that is linked to it is affine. */
    boolean[] linearRows() {
        boolean[] isLinear = new boolean[rowCount + 1];
        Arrays.fill(isLinear, true);
        for (Wiring wiring : wirings) {
            for (int link = 0; link < wiring.linkRow.length; link++) {
                isLinear[wiring.linkRow[link]] &= wiring.element.isLinear(wiring.linkOutput[link]);
            }
        }
        return isLinear;
    }

    private SparseMatrix placeLinearTerms(ProgramBuilder builder, Triplets slopes) {
        Triplets byRow = new Triplets(linearWeight.length);
        for (int term = 0; term < linearWeight.length; term++) {
            int row = builder.linearRow.get(term) == ProgramBuilder.OBJECTIVE ? rowCount : builder.linearRow.get(term);
            int variable = builder.linearVariable.get(term);
            linearWeight[term] *= scales[variable] / rowScales[row];
            slopes.add(row, variable, 0);
            byRow.add(variable, row, linearWeight[term]);
        }
        return byRow.toMatrix(variableCount, rowCount + 1);
    }

    /** Takes the last row out of the pattern, and points its terms at the gradient. */
    private SparseMatrix withoutObjective(SparseMatrix all) {
        int entries = (int) Arrays.stream(all.index(), 0, all.entryCount())
                .filter(row -> row < rowCount)
                .count();
        int[] columnStart = new int[variableCount + 1];
        int[] index = new int[entries];
        int[] moved = new int[all.entryCount()];
        int next = 0;
        for (int j = 0; j < variableCount; j++) {
            for (int p = all.start()[j]; p < all.start()[j + 1]; p++) {
                if (all.index()[p] == rowCount) {
                    moved[p] = entries + j;
                } else {
                    index[next] = all.index()[p];
                    moved[p] = next++;
                }
            }
            columnStart[j + 1] = next;
        }
        Arrays.setAll(slopePlaces, term -> moved[slopePlaces[term]]);
        return new SparseMatrix(rowCount, variableCount, columnStart, index, new double[entries]);
    }

    private static double[] divided(DoubleList list, double[] divisors) {
        double[] values = list.toArray();
        Arrays.setAll(values, k -> values[k] / divisors[k]);
        return values;
    }
}
