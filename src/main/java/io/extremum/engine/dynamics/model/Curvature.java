package io.extremum.engine.dynamics.model;

import io.extremum.engine.dynamics.model.Compilation.MatrixCode;
import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Forms Wᵀ H W for a function's sparse, weighted Hessian H and a point's derivatives W. With U the upper triangle of H,
 * its diagonal halved, that is B + Bᵀ for B = Wᵀ (Uᵀ W).
 */
final class Curvature {
    private final MatrixCode code;
    private final int unknowns;
    private final int variables;
    private final int[] usedColumns;
    private final double[] inputs;
    private final RowSum sum;
    private double[] products = new double[0];
    private double[] half = new double[0];

    Curvature(Compilation compilation) {
        code = compilation.hessian();
        unknowns = compilation.model().unknownCount();
        variables = compilation.model().variableCount();
        int[] start = code.pattern().start();
        usedColumns = IntStream.range(0, code.pattern().columns())
                .filter(column -> start[column] < start[column + 1])
                .toArray();
        inputs = new double[variables + compilation.size()];
        sum = new RowSum(unknowns);
    }

    void add(Point point, double[] weights, double[] hessian) {
        if (usedColumns.length == 0) {
            return;
        }
        int width = point.directions();
        if (half.length < width * width) {
            products = new double[usedColumns.length * width];
            half = new double[width * width];
        }
        System.arraycopy(point.values(), 0, inputs, 0, variables);
        System.arraycopy(weights, 0, inputs, variables, inputs.length - variables);
        code.entries().evaluate(inputs, code.pattern().value());
        Arrays.fill(products, 0);
        Arrays.fill(half, 0);
        for (int k = 0; k < usedColumns.length; k++) {
            multiplyColumn(point, usedColumns[k], k * width);
        }
        multiplyByTransposedTangent(point);
        for (int d = 0; d < width; d++) {
            for (int e = 0; e < width; e++) {
                hessian[d * width + e] += half[d * width + e] + half[e * width + d];
            }
        }
    }

    private void multiplyColumn(Point point, int column, int at) {
        SparseMatrix upper = code.pattern();
        for (int p = upper.start()[column]; p < upper.start()[column + 1]; p++) {
            int row = upper.index()[p];
            double entry = row == column ? upper.value()[p] / 2 : upper.value()[p];
            if (row < unknowns) {
                sum.include(entry, row * point.directions());
            } else if (point.directionOf(row) != Point.NO_DIRECTION) {
                products[at + point.directionOf(row)] += entry;
            }
        }
        sum.addTo(products, at, point.tangent(), point.directions());
    }

    private void multiplyByTransposedTangent(Point point) {
        int width = point.directions();
        for (int d = 0; d < width; d++) {
            for (int k = 0; k < usedColumns.length && usedColumns[k] < unknowns; k++) {
                double derivative = point.derivative(usedColumns[k], d);
                if (derivative != 0) {
                    sum.include(derivative, k * width);
                }
            }
            sum.addTo(half, d * width, products, width);
        }
        for (int k = usedColumns.length - 1; k >= 0 && usedColumns[k] >= unknowns; k--) {
            if (point.directionOf(usedColumns[k]) != Point.NO_DIRECTION) {
                sum.include(1, k * width);
                sum.addTo(half, point.directionOf(usedColumns[k]) * width, products, width);
            }
        }
    }
}
