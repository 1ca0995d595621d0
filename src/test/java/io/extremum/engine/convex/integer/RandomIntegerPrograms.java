package io.extremum.engine.convex.integer;

import io.extremum.engine.convex.ConvexOptions;
import io.extremum.engine.convex.ConvexSolver;
import io.extremum.engine.convex.model.ConvexMethod;
import io.extremum.engine.convex.model.ConvexSolution;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Arrays;
import java.util.Random;

/** Small programs whose first variables are integer, and their optima by trying every integer value. */
record RandomIntegerPrograms(QuadraticProgram program, int integers) {
    private static final double INF = Double.POSITIVE_INFINITY;

    static RandomIntegerPrograms of(Random random, int integers, int continuous, boolean isQuadratic) {
        int n = integers + continuous;
        int m = 1 + random.nextInt(6);
        double grain = random.nextBoolean() ? 1 : 0.125;
        double[] lower = new double[n];
        double[] upper = new double[n];
        double[] inside = new double[n];
        for (int j = 0; j < n; j++) {
            lower[j] = random.nextInt(3) == 0 ? -1 : 0;
            upper[j] = lower[j] + (random.nextInt(3) == 0 ? 3 : 1);
            inside[j] = random.nextDouble(lower[j], upper[j]);
        }
        double[][] rows = new double[m][n];
        double[] rowLower = new double[m];
        double[] rowUpper = new double[m];
        for (int i = 0; i < m; i++) {
            Arrays.setAll(rows[i], j -> random.nextInt(4) == 0 ? 0 : grain * random.nextInt(-9, 20));
            double activity = grain * Math.rint(Vectors.dot(rows[i], inside) / grain);
            int kind = random.nextInt(7);
            rowLower[i] = kind < 3 ? -INF : activity - (kind == 6 ? 0 : grain * random.nextInt(6));
            rowUpper[i] = kind == 3 || kind == 4 ? INF : activity + (kind == 6 ? 0 : grain * random.nextInt(6));
        }
        double[] c = random.doubles(n, -20, 20)
                .map(cost -> grain == 1 ? Math.rint(cost) : cost)
                .toArray();
        SparseMatrix q = isQuadratic ? gram(random, n) : SparseMatrix.zero(n, n);
        return new RandomIntegerPrograms(
                new QuadraticProgram(false, q, c, 0.5, SparseMatrix.ofRows(n, rows), rowLower, rowUpper, lower, upper),
                integers);
    }

    private static SparseMatrix gram(Random random, int n) {
        double[][] sum = new double[n][n];
        for (int k = 0; k < 3; k++) {
            double[] v = random.ints(n, -3, 4).asDoubleStream().toArray();
            for (int i = 0; i < n; i++) {
                Vectors.addScaled(v[i], v, sum[i]);
            }
        }
        return SparseMatrix.ofRows(n, sum);
    }

    boolean[] flags() {
        boolean[] flags = new boolean[program.variableCount()];
        Arrays.fill(flags, 0, integers, true);
        return flags;
    }

    /** Infinite if no integer point is feasible. */
    double optimum() {
        return bestFrom(0, program.lower().clone(), program.upper().clone());
    }

    private double bestFrom(int j, double[] lower, double[] upper) {
        if (j == integers) {
            return j == lower.length ? valueAt(lower) : bestContinuous(lower, upper);
        }
        double best = INF;
        for (double value = program.lower()[j]; value <= program.upper()[j]; value++) {
            lower[j] = value;
            upper[j] = value;
            best = Math.min(best, bestFrom(j + 1, lower, upper));
        }
        return best;
    }

    /** The data are multiples of 1/8, so the activities are exact. */
    private double valueAt(double[] x) {
        double[] activity = new double[program.rowCount()];
        program.a().addProduct(1, x, activity);
        for (int i = 0; i < activity.length; i++) {
            if (activity[i] < program.rowLower()[i] || activity[i] > program.rowUpper()[i]) {
                return INF;
            }
        }
        return program.objective(x);
    }

    private double bestContinuous(double[] lower, double[] upper) {
        ConvexMethod method = program.isLinear() ? ConvexMethod.PRIMAL_SIMPLEX : ConvexMethod.ACTIVE_SET;
        ConvexSolution solution = ConvexSolver.solve(
                program.withBounds(lower, upper), new ConvexOptions(method, 1e-9), Budget.unlimited());
        return solution.status() == Status.INFEASIBLE ? INF : solution.objective();
    }
}
