package io.extremum.engine.control.program;

import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** The tables in which one part is evaluated, for one thread. */
final class Batch {
    final Wiring wiring;
    final double[][] outputs;

    private final Structure structure;
    private final Element element;
    private final double[][] columns;
    private final double[][] slopes;
    private final double[][] curvatures;
    private final int firstWeight;

    Batch(Structure structure, Wiring wiring, Element element) {
        this.structure = structure;
        this.wiring = wiring;
        this.element = element;
        SparseMatrix pattern = element.jacobianPattern();
        firstWeight = pattern.columns() + wiring.data.length;
        columns = new double[firstWeight + pattern.rows()][];
        Arrays.setAll(
                columns,
                c -> c >= pattern.columns() && c < firstWeight
                        ? wiring.data[c - pattern.columns()]
                        : new double[wiring.count]);
        outputs = new double[pattern.rows()][wiring.count];
        slopes = new double[pattern.entryCount()][wiring.count];
        curvatures = new double[element.hessianPattern().entryCount()][wiring.count];
    }

    /** Takes the inputs of these uses from x. */
    void gather(double[] x, int from, int to) {
        double[] scales = structure.scales;
        for (int c = 0; c < wiring.variables.length; c++) {
            int[] variables = wiring.variables[c];
            double[] column = columns[c];
            for (int use = from; use < to; use++) {
                column[use] = x[variables[use]] * scales[variables[use]];
            }
        }
    }

    void evaluate(int from, int to) {
        element.values(columns, from, to, outputs);
    }

    double linkValue(int link) {
        return wiring.linkWeight[link] * outputs[wiring.linkOutput[link]][wiring.linkUse[link]];
    }

    void addValues(double[] rows) {
        for (int link = 0; link < wiring.linkRow.length; link++) {
            rows[wiring.linkRow[link]] += linkValue(link);
        }
    }

    void differentiate() {
        element.jacobian(columns, wiring.count, slopes);
    }

    void addSlopes(double[] derivatives) {
        int[] places = structure.slopePlaces;
        for (int term = 0; term < wiring.slopeEntry.length; term++) {
            derivatives[places[wiring.firstSlope + term]] += slope(term);
        }
    }

    /** As {@link #addSlopes}, for the uses of some owners. */
    void addSlopes(double[] derivatives, IntPredicate owner) {
        for (int term = 0; term < wiring.slopeEntry.length; term++) {
            if (owner.test(wiring.owners[wiring.slopeUse[term]])) {
                derivatives[structure.slopePlaces[wiring.firstSlope + term]] += slope(term);
            }
        }
    }

    void curve(double objectiveWeight, double[] rowWeights) {
        if (curvatures.length == 0) {
            return;
        }
        for (int c = firstWeight; c < columns.length; c++) {
            Arrays.fill(columns[c], 0);
        }
        for (int link = 0; link < wiring.linkRow.length; link++) {
            int row = wiring.linkRow[link];
            columns[firstWeight + wiring.linkOutput[link]][wiring.linkUse[link]] +=
                    wiring.linkWeight[link] * (row == structure.rowCount ? objectiveWeight : rowWeights[row]);
        }
        element.hessian(columns, wiring.count, curvatures);
    }

    void addCurvatures(double[] hessian) {
        int[] places = structure.curvaturePlaces;
        int term = 0;
        for (double[] entry : curvatures) {
            for (int use = 0; use < entry.length; use++, term++) {
                hessian[places[wiring.firstCurvature + term]] += wiring.curvatureWeight[term] * entry[use];
            }
        }
    }

    /** About the first use whose values, or else whose derivatives, are not finite as they stand. */
    Optional<String> explainFailure() {
        for (double[][] table : List.of(outputs, slopes, curvatures)) {
            for (int use = 0; use < wiring.count; use++) {
                for (double[] column : table) {
                    if (!Double.isFinite(column[use])) {
                        return element.explainFailure(columns, use);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private double slope(int term) {
        return wiring.slopeWeight[term] * slopes[wiring.slopeEntry[term]][wiring.slopeUse[term]];
    }
}
