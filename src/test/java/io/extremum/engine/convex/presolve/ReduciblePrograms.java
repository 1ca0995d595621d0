package io.extremum.engine.convex.presolve;

import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import java.util.Random;

/** Random programs with small whole data, rich in ties, copies and short lines, so that every rule finds work. */
final class ReduciblePrograms {
    private static final double[] COEFFICIENTS = {1, 1, -1, -1, 2, -2, 3, 0.5};

    private ReduciblePrograms() {}

    /** Feasible, but for about one in ten. */
    static QuadraticProgram linear(Random random, int m, int n) {
        double[][] a = new double[m][n];
        double[] c = new double[n];
        double density = Math.min(0.9, (1.2 + 2.5 * random.nextDouble()) / n);
        for (int j = 0; j < n; j++) {
            boolean isCopy = j > 0 && random.nextInt(6) == 0;
            int source = isCopy ? random.nextInt(j) : 0;
            double factor = coefficient(random);
            c[j] = isCopy && random.nextBoolean() ? factor * c[source] : random.nextInt(3) * coefficient(random);
            for (int i = 0; i < m; i++) {
                double fresh = random.nextDouble() < density ? coefficient(random) : 0;
                a[i][j] = isCopy ? factor * a[i][source] : fresh;
            }
        }
        for (int i = 1; i < m; i++) {
            double factor = coefficient(random);
            int source = random.nextInt(8 * i);
            for (int j = 0; j < n && source < i; j++) {
                a[i][j] = factor * a[source][j];
            }
        }
        SparseMatrix matrix = SparseMatrix.ofRows(n, a);
        double[] x = random.ints(n, -1, 3).asDoubleStream().toArray();
        double[] activity = new double[m];
        matrix.addProduct(1, x, activity);
        activity[0] += random.nextInt(5) == 0 ? 7 : 0;
        double[][] sides = boundsAround(random, activity, 3);
        double[][] bounds = boundsAround(random, x, 15);
        return new QuadraticProgram(
                false, SparseMatrix.zero(n, n), c, 1, matrix, sides[0], sides[1], bounds[0], bounds[1]);
    }

    /** Adds squares of one or two columns to a linear program. */
    static QuadraticProgram quadratic(Random random, int m, int n) {
        QuadraticProgram p = linear(random, m, n);
        Triplets q = new Triplets();
        for (int square = 0; square <= n / 3; square++) {
            int i = random.nextInt(n);
            int j = random.nextInt(n);
            double b = random.nextInt(2) * coefficient(random);
            q.add(i, i, 1);
            q.add(i, j, b);
            q.add(j, i, b);
            q.add(j, j, b * b);
        }
        return new QuadraticProgram(
                false, q.toMatrix(n, n), p.c(), p.offset(), p.a(), p.rowLower(), p.rowUpper(), p.lower(), p.upper());
    }

    private static double coefficient(Random random) {
        return COEFFICIENTS[random.nextInt(COEFFICIENTS.length)];
    }

    private static double[][] boundsAround(Random random, double[] values, int oneEqualIn) {
        double[][] bounds = {values.clone(), values.clone()};
        for (int k = 0; k < values.length; k++) {
            if (random.nextInt(oneEqualIn) > 0) {
                bounds[0][k] -= random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(3);
                bounds[1][k] += random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(4);
            }
        }
        return bounds;
    }
}
