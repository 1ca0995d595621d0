package io.extremum.engine.estimation.fitting.check;

import io.extremum.engine.leastsquares.model.PassInterruptedException;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.dense.DenseKernels;
import io.extremum.engine.linalg.ldl.SparseLdl;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Minimize ½‖r + Jd‖² + ½δ²‖dᵤ‖² subject to c + Cd = 0, where dᵤ are the first variables, by a pivoted sparse factorization
 * of [JᵀJ + δ², Cᵀ; C, 0]. The ridge δ keeps the squared condition harmless.
 */
final class KktSystem {
    /** Makes the matrix regular where equations repeat each other. */
    private static final double SHIFT = 1e-16;

    private static final int REFINEMENTS = 2;

    /**
     * @param size √(‖Jd‖² + δ²‖dᵤ‖²)
     * @param gradient of the Lagrangian at the step's end, which is 0 but for held variables
     */
    record Solution(double size, double[] gradient) {}

    private record Rows(int[] columns, List<double[]> rows) {}

    private final int variables;
    private final int unknowns;
    private final Budget budget;
    private final Triplets entries = new Triplets();
    private final List<Rows> residuals = new ArrayList<>();
    private final List<Double> gaps = new ArrayList<>();
    private final double[] gradient;
    private double square;

    KktSystem(int variables, int unknowns, Budget budget) {
        this.variables = variables;
        this.unknowns = unknowns;
        this.budget = budget;
        gradient = new double[variables];
        for (int j = 0; j < variables; j++) {
            entries.add(j, j, 0);
        }
    }

    /** Rows of J in these columns, each followed by its r. */
    void addResiduals(int[] columns, List<double[]> rows) {
        residuals.add(new Rows(columns, rows));
        int last = columns.length;
        double[][] products = new double[last + 1][last + 1];
        for (double[] row : rows) {
            for (int a = 0; a <= last; a++) {
                Vectors.addScaled(row[a], row, products[a]);
            }
        }
        square += products[last][last];
        for (int a = 0; a < last; a++) {
            gradient[columns[a]] += products[a][last];
            for (int b = a; b < last; b++) {
                if (products[a][b] != 0) {
                    entries.add(Math.min(columns[a], columns[b]), Math.max(columns[a], columns[b]), products[a][b]);
                }
            }
        }
    }

    /** A row of C in these columns, followed by its c, and with one more entry. */
    void addEquation(int[] columns, double[] row, int otherColumn, double otherEntry) {
        int place = variables + gaps.size();
        for (int c = 0; c < columns.length; c++) {
            if (row[c] != 0) {
                entries.add(columns[c], place, row[c]);
            }
        }
        entries.add(otherColumn, place, otherEntry);
        entries.add(place, place, -SHIFT);
        gaps.add(row[columns.length]);
    }

    double residualNorm() {
        return Math.sqrt(square);
    }

    /** The system in which the held unknowns do not move. */
    Face factor(boolean[] held, double ridge) {
        return new Face(held.clone(), ridge);
    }

    final class Face {
        private final boolean[] held;
        private final double ridge;
        private final SparseMatrix whole;
        private final SparseMatrix matrix;
        private final SparseLdl factors;

        private Face(boolean[] held, double ridge) {
            this.held = held;
            this.ridge = ridge;
            int order = variables + gaps.size();
            whole = entries.toMatrix(order, order);
            matrix = whole.withValues(whole.value().clone());
            for (int column = 0; column < order; column++) {
                for (int p = matrix.start()[column]; p < matrix.start()[column + 1]; p++) {
                    int row = matrix.index()[p];
                    if (isHeld(row) || isHeld(column)) {
                        matrix.value()[p] = row == column ? 1 : 0;
                    } else if (row == column && row < unknowns) {
                        matrix.value()[p] += ridge * ridge;
                    }
                }
            }
            factors = SparseLdl.analyze(matrix, budget);
            factors.tightenPivoting();
            factors.tightenPivoting();
            if (factors.factorIndefinite(matrix.value(), budget).isEmpty()) {
                throw new PassInterruptedException();
            }
        }

        /** The step that leaves the gaps as they are. */
        Solution descent() {
            return solve(Arrays.copyOf(gradient, matrix.rows()));
        }

        /** The least change that closes the gaps. */
        Solution closing() {
            return solve(IntStream.range(0, matrix.rows())
                    .mapToDouble(i -> i < variables ? 0 : gaps.get(i - variables))
                    .toArray());
        }

        private Solution solve(double[] constants) {
            double[] d = new double[constants.length];
            for (int pass = 0; pass <= REFINEMENTS; pass++) {
                double[] miss = new double[d.length];
                Arrays.setAll(miss, i -> isHeld(i) ? 0 : -constants[i]);
                matrix.addSymmetricProduct(-1, d, miss);
                factors.solve(miss);
                Vectors.addScaled(1, miss, d);
            }
            double moved = ridge * ridge * DenseKernels.dot(unknowns, d, 0, d, 0);
            for (Rows block : residuals) {
                double[] local =
                        Arrays.stream(block.columns).mapToDouble(j -> d[j]).toArray();
                for (double[] row : block.rows) {
                    moved += Math.pow(Vectors.dot(local, row), 2);
                }
            }
            whole.addSymmetricProduct(1, d, constants);
            return new Solution(Math.sqrt(moved), constants);
        }

        private boolean isHeld(int variable) {
            return variable < unknowns && held[variable];
        }
    }
}
