package io.extremum.engine.convex.activeset;

import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import java.util.Random;

/** Quadratic programs with known answers. */
final class Programs {
    static final double INF = Double.POSITIVE_INFINITY;

    record Planted(QuadraticProgram program, double objective) {}

    private Programs() {}

    static double[] vector(double... values) {
        return values;
    }

    static QuadraticProgram boxed(double[][] q, double[] c, double[] lower, double[] upper) {
        return dense(q, c, new double[0][], vector(), vector(), lower, upper);
    }

    static QuadraticProgram dense(
            double[][] q,
            double[] c,
            double[][] a,
            double[] rowLower,
            double[] rowUpper,
            double[] lower,
            double[] upper) {
        int n = c.length;
        SparseMatrix hessian = q.length == 0 ? SparseMatrix.zero(n, n) : SparseMatrix.ofRows(n, q);
        return new QuadraticProgram(false, hessian, c, 0, SparseMatrix.ofRows(n, a), rowLower, rowUpper, lower, upper);
    }

    /**
     * A convex program built around its optimum, from small integers, so that ties, dependent rows and weakly active
     * constraints are common. Q has at most the given rank.
     */
    static Planted planted(Random random, int n, int m, int rank) {
        double[][] factor = integers(random, rank, n);
        double[][] q = new double[n][n];
        for (double[] row : factor) {
            for (int i = 0; i < n; i++) {
                Vectors.addScaled(row[i], row, q[i]);
            }
        }
        double[][] a = integers(random, m, n);
        double[] x = random.ints(n, -3, 4).asDoubleStream().toArray();
        double[] c = new double[n];
        double[][] sides = {new double[n], new double[n], new double[m], new double[m]};
        for (int j = 0; j < n; j++) {
            c[j] = surround(random, x[j], sides[0], sides[1], j) - Vectors.dot(q[j], x);
        }
        for (int i = 0; i < m; i++) {
            Vectors.addScaled(surround(random, Vectors.dot(a[i], x), sides[2], sides[3], i), a[i], c);
        }
        QuadraticProgram program = dense(q, c, a, sides[2], sides[3], sides[0], sides[1]);
        return new Planted(program, program.objective(x));
    }

    static double[][] integers(Random random, int rows, int columns) {
        double[][] matrix = new double[rows][columns];
        for (double[] row : matrix) {
            for (int j = 0; j < columns; j++) {
                row[j] = random.nextInt(columns) < 4 ? random.nextInt(7) - 3 : 0;
            }
        }
        return matrix;
    }

    /** Chooses bounds that the value meets, and returns a multiplier that fits them. */
    private static double surround(Random random, double value, double[] lower, double[] upper, int k) {
        int kind = random.nextInt(6);
        lower[k] = kind == 0 || kind == 2 ? value : random.nextBoolean() ? -INF : value - 1 - random.nextInt(3);
        upper[k] = kind == 1 || kind == 2 ? value : random.nextBoolean() ? INF : value + 1 + random.nextInt(3);
        return kind > 2 ? 0 : random.nextInt(3) * (kind == 1 ? -1 : 1);
    }
}
