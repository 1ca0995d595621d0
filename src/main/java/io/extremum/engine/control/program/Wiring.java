package io.extremum.engine.control.program;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import java.util.Arrays;

/** Where the inputs of a part come from and where its outputs and their derivatives go, in the program's scaled units. */
final class Wiring {
    final Element element;
    final int count;
    final int[] owners;

    /** By input, then by use. */
    final int[][] variables;

    final double[][] data;
    final int[] linkUse;
    final int[] linkOutput;

    /** The objective is the row after the last. */
    final int[] linkRow;

    final double[] linkWeight;

    /** A term for each link and each derivative of its output. */
    final int[] slopeEntry;

    final int[] slopeUse;
    final double[] slopeWeight;

    /** A term for each entry of the element's Hessian and each use, entry after entry. */
    final double[] curvatureWeight;

    /** Where this part's terms begin among those of the whole Jacobian and Hessian. */
    final int firstSlope;

    final int firstCurvature;

    /** Adds the places of its terms to the two collections. */
    Wiring(Part part, double[] scales, double[] rowScales, Triplets slopes, Triplets curvatures) {
        element = part.element;
        owners = part.owners.toArray();
        count = owners.length;
        variables = new int[element.jacobianPattern().columns()][count];
        data = new double[element.dataCount()][count];
        for (int use = 0; use < count; use++) {
            for (int c = 0; c < variables.length; c++) {
                variables[c][use] = part.variables.get(use * variables.length + c);
            }
            for (int c = 0; c < data.length; c++) {
                data[c][use] = part.data.get(use * data.length + c);
            }
        }
        linkUse = part.linkUse.toArray();
        linkOutput = part.linkOutput.toArray();
        linkRow = part.linkRow.toArray();
        linkWeight = part.linkWeight.toArray();
        SparseMatrix byOutput = entriesByOutput(element.jacobianPattern());
        int terms = 0;
        for (int link = 0; link < linkRow.length; link++) {
            linkRow[link] = linkRow[link] == ProgramBuilder.OBJECTIVE ? rowScales.length - 1 : linkRow[link];
            linkWeight[link] /= rowScales[linkRow[link]];
            terms += byOutput.start()[linkOutput[link] + 1] - byOutput.start()[linkOutput[link]];
        }
        slopeEntry = new int[terms];
        slopeUse = new int[terms];
        slopeWeight = new double[terms];
        firstSlope = slopes.size();
        placeSlopes(byOutput, scales, slopes);
        curvatureWeight = new double[element.hessianPattern().entryCount() * count];
        firstCurvature = curvatures.size();
        placeCurvatures(scales, curvatures);
    }

    /** An upper bound on the number of terms in a part's derivatives. */
    static long termCount(Part part) {
        int[] start = part.element.jacobianPattern().transpose().start();
        long terms = (long) part.element.hessianPattern().entryCount() * part.owners.size();
        for (int link = 0; link < part.linkOutput.size(); link++) {
            terms += start[part.linkOutput.get(link) + 1] - start[part.linkOutput.get(link)];
        }
        return terms;
    }

    /** The transposed pattern, with the entries' numbers as its values. */
    private static SparseMatrix entriesByOutput(SparseMatrix pattern) {
        double[] entries = new double[pattern.entryCount()];
        Arrays.setAll(entries, p -> p);
        return pattern.withValues(entries).transpose();
    }

    private void placeSlopes(SparseMatrix byOutput, double[] scales, Triplets slopes) {
        int term = 0;
        for (int link = 0; link < linkRow.length; link++) {
            for (int p = byOutput.start()[linkOutput[link]]; p < byOutput.start()[linkOutput[link] + 1]; p++) {
                int variable = variables[byOutput.index()[p]][linkUse[link]];
                slopeEntry[term] = (int) byOutput.value()[p];
                slopeUse[term] = linkUse[link];
                slopeWeight[term++] = linkWeight[link] * scales[variable];
                slopes.add(linkRow[link], variable, 0);
            }
        }
    }

    private void placeCurvatures(double[] scales, Triplets curvatures) {
        SparseMatrix pattern = element.hessianPattern();
        for (int column = 0; column < pattern.columns(); column++) {
            for (int p = pattern.start()[column]; p < pattern.start()[column + 1]; p++) {
                int row = pattern.index()[p];
                for (int use = 0; use < count; use++) {
                    int a = variables[row][use];
                    int b = variables[column][use];
                    // A variable that fills two inputs gets both mirror images on the diagonal.
                    curvatureWeight[p * count + use] = scales[a] * scales[b] * (a == b && row != column ? 2 : 1);
                    curvatures.add(Math.min(a, b), Math.max(a, b), 0);
                }
            }
        }
    }
}
