package io.extremum.engine.convex.check;

import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;

/**
 * What an error is measured against where the quantity itself is zero. Each unit is 1, or less when the data are
 * smaller than that, so that no choice of units makes the check empty.
 */
record Units(double[] rows, double cost, double objective) {

    static Units of(QuadraticProgram program) {
        SparseMatrix a = program.a();
        double[] rows = new double[a.rows()];
        for (int p = 0; p < a.entryCount(); p++) {
            rows[a.index()[p]] = Math.max(rows[a.index()[p]], Math.abs(a.value()[p]));
        }
        double size = variableSize(program, rows);
        for (int i = 0; i < rows.length; i++) {
            rows[i] = atMostOne(rows[i] * size);
        }
        double slope = Math.max(
                Vectors.maxNorm(program.c()), size * Vectors.maxNorm(program.q().value()));
        return new Units(rows, atMostOne(slope), atMostOne(slope * size));
    }

    /** The size that the sides and bounds suggest for the variables, at most 1. */
    private static double variableSize(QuadraticProgram program, double[] rowNorms) {
        double size = 0;
        for (int j = 0; j < program.variableCount() && size < 1; j++) {
            size = Math.max(size, largerFinite(program.lower()[j], program.upper()[j]));
        }
        for (int i = 0; i < rowNorms.length && size < 1; i++) {
            if (rowNorms[i] > 0) {
                size = Math.max(size, largerFinite(program.rowLower()[i], program.rowUpper()[i]) / rowNorms[i]);
            }
        }
        return atMostOne(size);
    }

    private static double largerFinite(double a, double b) {
        return Math.max(Double.isFinite(a) ? Math.abs(a) : 0, Double.isFinite(b) ? Math.abs(b) : 0);
    }

    private static double atMostOne(double size) {
        return size > 0 && size < 1 ? size : 1;
    }
}
