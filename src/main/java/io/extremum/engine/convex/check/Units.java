package io.extremum.engine.convex.check;

import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;

/**
 * The sizes that a program's data suggest, whatever point is claimed.
 *
 * @param rowNorms the largest entry of each row
 * @param variable the largest bound, or side over its row's norm; 1 if all are zero or infinite
 */
record Units(double[] rowNorms, double variable, double cost, double curvature) {

    static Units of(QuadraticProgram program) {
        SparseMatrix a = program.a();
        double[] rowNorms = new double[a.rows()];
        for (int p = 0; p < a.entryCount(); p++) {
            double size = Math.abs(a.value()[p]);
            if (size > rowNorms[a.index()[p]]) {
                rowNorms[a.index()[p]] = size;
            }
        }
        double size = 0;
        for (int j = 0; j < program.variableCount(); j++) {
            size = Math.max(size, largerFinite(program.lower()[j], program.upper()[j]));
        }
        for (int i = 0; i < rowNorms.length; i++) {
            if (rowNorms[i] > 0) {
                size = Math.max(size, largerFinite(program.rowLower()[i], program.rowUpper()[i]) / rowNorms[i]);
            }
        }
        return new Units(
                rowNorms,
                size > 0 ? size : 1,
                Vectors.maxNorm(program.c()),
                Vectors.maxNorm(program.q().value()));
    }

    /**
     * What a violation is measured against where the side is zero. This and the next two are 1, or less when the data
     * are smaller than that, so that no choice of units makes the check empty.
     */
    double ofRow(int i) {
        return atMostOne(rowNorms[i] * atMostOne(variable));
    }

    double ofColumn() {
        return atMostOne(slope());
    }

    double ofObjective() {
        return atMostOne(slope() * atMostOne(variable));
    }

    private double slope() {
        return Math.max(cost, atMostOne(variable) * curvature);
    }

    private static double largerFinite(double a, double b) {
        return Math.max(Double.isFinite(a) ? Math.abs(a) : 0, Double.isFinite(b) ? Math.abs(b) : 0);
    }

    private static double atMostOne(double size) {
        return size > 0 && size < 1 ? size : 1;
    }
}
