package io.extremum.engine.dynamics.model;

import io.extremum.engine.dynamics.model.Compilation.MatrixCode;
import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;

/** Forms Wᵀ H W for a function's sparse, weighted Hessian H and a point's derivatives W. */
final class Curvature {
    private final MatrixCode code;
    private final int unknowns;
    private final int variables;
    private final double[] inputs;
    private double[] product = new double[0];

    Curvature(Compilation compilation) {
        code = compilation.hessian();
        unknowns = compilation.model().unknownCount();
        variables = compilation.model().variableCount();
        inputs = new double[variables + compilation.size()];
    }

    /** With U the upper triangle of H, its diagonal halved, each column j adds wⱼ pᵀ + p wⱼᵀ for p = Wᵀ Uⱼ. */
    void add(Point point, double[] weights, double[] hessian) {
        SparseMatrix upper = code.pattern();
        int width = point.directions();
        if (product.length != width) {
            product = new double[width];
        }
        System.arraycopy(point.values(), 0, inputs, 0, variables);
        System.arraycopy(weights, 0, inputs, variables, inputs.length - variables);
        code.entries().evaluate(inputs, upper.value());
        for (int column = 0; column < upper.columns(); column++) {
            if (upper.start()[column] == upper.start()[column + 1]) {
                continue;
            }
            if (column < unknowns) {
                multiply(point, column);
                for (int d = 0; d < width; d++) {
                    addSymmetric(point.derivative(column, d), d, hessian);
                }
            } else if (point.directionOf(column) != Point.NO_DIRECTION) {
                multiply(point, column);
                addSymmetric(1, point.directionOf(column), hessian);
            }
        }
    }

    private void multiply(Point point, int column) {
        SparseMatrix upper = code.pattern();
        Arrays.fill(product, 0);
        for (int p = upper.start()[column]; p < upper.start()[column + 1]; p++) {
            int row = upper.index()[p];
            double entry = row == column ? upper.value()[p] / 2 : upper.value()[p];
            if (row < unknowns) {
                ModelFunction.addRow(entry, point.tangent(), row * product.length, product, 0, product.length);
            } else if (point.directionOf(row) != Point.NO_DIRECTION) {
                product[point.directionOf(row)] += entry;
            }
        }
    }

    private void addSymmetric(double factor, int direction, double[] hessian) {
        int width = product.length;
        for (int d = 0; d < width && factor != 0; d++) {
            double term = factor * product[d];
            hessian[direction * width + d] += term;
            hessian[d * width + direction] += term;
        }
    }
}
