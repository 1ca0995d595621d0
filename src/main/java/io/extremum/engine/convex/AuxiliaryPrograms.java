package io.extremum.engine.convex;

import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;

/** Linear programs that always have an optimum, and whose answers are the rays of a program that has none. */
final class AuxiliaryPrograms {
    private AuxiliaryPrograms() {}

    /** The least total violation of the rows. If it is positive, the row duals are Farkas multipliers. */
    static QuadraticProgram leastViolation(QuadraticProgram program) {
        int n = program.variableCount();
        Triplets entries = new Triplets(program.a().entryCount() + 2 * program.rowCount());
        append(program.a(), 0, entries);
        double[] sizes = meanRowEntries(program.a());
        int columns = n;
        for (int i = 0; i < sizes.length; i++) {
            if (Double.isFinite(program.rowLower()[i])) {
                entries.add(i, columns++, sizes[i]);
            }
            if (Double.isFinite(program.rowUpper()[i])) {
                entries.add(i, columns++, -sizes[i]);
            }
        }
        double[] c = new double[columns];
        double[] upper = Arrays.copyOf(program.upper(), columns);
        Arrays.fill(c, n, columns, 1);
        Arrays.fill(upper, n, columns, Double.POSITIVE_INFINITY);
        return new QuadraticProgram(
                false,
                SparseMatrix.zero(columns, columns),
                c,
                0,
                entries.toMatrix(sizes.length, columns),
                program.rowLower(),
                program.rowUpper(),
                Arrays.copyOf(program.lower(), columns),
                upper);
    }

    /** The steepest direction in the unit box that no constraint ever stops and along which Q is flat. */
    static QuadraticProgram steepestRay(QuadraticProgram program) {
        int n = program.variableCount();
        int m = program.rowCount();
        int rows = program.isLinear() ? m : m + n;
        Triplets entries = new Triplets(program.a().entryCount() + program.q().entryCount());
        append(program.a(), 0, entries);
        append(program.q(), m, entries);
        return new QuadraticProgram(
                false,
                SparseMatrix.zero(n, n),
                program.c(),
                0,
                entries.toMatrix(rows, n),
                Arrays.copyOf(recede(program.rowLower(), Double.NEGATIVE_INFINITY), rows),
                Arrays.copyOf(recede(program.rowUpper(), Double.POSITIVE_INFINITY), rows),
                recede(program.lower(), -1),
                recede(program.upper(), 1));
    }

    private static double[] recede(double[] bounds, double open) {
        return Arrays.stream(bounds)
                .map(bound -> Double.isFinite(bound) ? 0 : open)
                .toArray();
    }

    private static void append(SparseMatrix matrix, int firstRow, Triplets entries) {
        for (int j = 0; j < matrix.columns(); j++) {
            for (int p = matrix.start()[j]; p < matrix.start()[j + 1]; p++) {
                if (matrix.value()[p] != 0) {
                    entries.add(firstRow + matrix.index()[p], j, matrix.value()[p]);
                }
            }
        }
    }

    /** Geometric means, so that a row's violation does not depend on its unit. */
    private static double[] meanRowEntries(SparseMatrix a) {
        double[] logs = new double[a.rows()];
        double[] counts = Vectors.filled(a.rows(), Double.MIN_NORMAL);
        for (int p = 0; p < a.entryCount(); p++) {
            if (a.value()[p] != 0) {
                logs[a.index()[p]] += Math.getExponent(a.value()[p]);
                counts[a.index()[p]]++;
            }
        }
        Arrays.setAll(logs, i -> Math.scalb(1.0, (int) (logs[i] / counts[i])));
        return logs;
    }
}
