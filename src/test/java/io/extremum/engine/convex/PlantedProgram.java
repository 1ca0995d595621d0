package io.extremum.engine.convex;

import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import java.util.Random;

/** A convex program built around a chosen optimum, with every kind of bound, degeneracy and a repeated row. */
record PlantedProgram(QuadraticProgram program, double objective) {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** Rows and columns are rescaled by up to {@code decades} powers of ten; Q has at most the given rank. */
    static PlantedProgram of(Random random, int m, int n, int rank, int decades) {
        double[] units = random.doubles(n, -1, 1)
                .map(power -> Math.pow(10, decades * power))
                .toArray();
        double[] x = new double[n];
        double[] c = new double[n];
        double[] lower = new double[n];
        double[] upper = new double[n];
        for (int j = 0; j < n; j++) {
            x[j] = random.nextGaussian() / units[j];
            c[j] = surround(random, x[j], 1 / units[j], lower, upper, j);
        }
        double[][] rows = new double[m][];
        double[] rowUnits = new double[m];
        for (int i = 0; i < m; i++) {
            boolean repeats = i == m - 1 && i > 0;
            rowUnits[i] = repeats ? rowUnits[0] : Math.pow(10, decades * random.nextDouble(-1, 1));
            rows[i] = repeats ? rows[0] : sparseRow(random, units, rowUnits[i]);
        }
        SparseMatrix a = SparseMatrix.ofRows(n, rows);
        double[] activity = new double[m];
        a.addProduct(1, x, activity);
        double[] y = new double[m];
        double[] rowLower = new double[m];
        double[] rowUpper = new double[m];
        for (int i = 0; i < m; i++) {
            y[i] = surround(random, activity[i], rowUnits[i], rowLower, rowUpper, i);
        }
        SparseMatrix q = gram(random, units, rank);
        a.addTransposedProduct(1, y, c);
        q.addProduct(-1, x, c);
        QuadraticProgram program = new QuadraticProgram(false, q, c, 3, a, rowLower, rowUpper, lower, upper);
        return new PlantedProgram(program, program.objective(x));
    }

    /** Chooses bounds around a value, and returns a multiplier that fits them. */
    private static double surround(Random random, double value, double unit, double[] lower, double[] upper, int at) {
        int side = random.nextInt(4);
        lower[at] = side % 2 == 1 ? value : random.nextBoolean() ? -INF : value - unit * random.nextDouble(0.1, 3);
        upper[at] = side >= 2 ? value : random.nextBoolean() ? INF : value + unit * random.nextDouble(0.1, 3);
        double size = side == 0 || random.nextInt(6) == 0 ? 0 : random.nextDouble(0.1, 2) / unit;
        return side == 1 ? size : -size;
    }

    private static double[] sparseRow(Random random, double[] units, double size) {
        double[] row = new double[units.length];
        for (int k = 0; k < 5; k++) {
            int j = random.nextInt(row.length);
            row[j] = random.nextGaussian() * units[j] * size;
        }
        return row;
    }

    private static SparseMatrix gram(Random random, double[] units, int rank) {
        Triplets entries = new Triplets();
        for (int k = 0; k < rank; k++) {
            double[] v = sparseRow(random, units, 1);
            for (int i = 0; i < v.length; i++) {
                for (int j = 0; j < v.length && v[i] != 0; j++) {
                    if (v[j] != 0) {
                        entries.add(i, j, v[i] * v[j]);
                    }
                }
            }
        }
        return entries.toMatrix(units.length, units.length);
    }
}
