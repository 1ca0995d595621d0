package io.extremum.engine.dynamics.step;

/**
 * The constants of the three-stage Radau IIA method (Hairer and Wanner, Solving Ordinary Differential Equations II,
 * IV.8). With A its matrix, T⁻¹ A⁻¹ T has one real eigenvalue and one 2 × 2 block for the complex pair.
 */
final class Radau {
    static final int STAGES = 3;

    private static final double ROOT6 = Math.sqrt(6);
    private static final double CUBE_ROOT3 = Math.cbrt(3);
    private static final double REAL = 3 + CUBE_ROOT3 * CUBE_ROOT3 - CUBE_ROOT3;
    private static final double ALPHA = 3 + (CUBE_ROOT3 - CUBE_ROOT3 * CUBE_ROOT3) / 2;
    private static final double BETA = Math.sqrt(3) * (CUBE_ROOT3 + CUBE_ROOT3 * CUBE_ROOT3) / 2;

    final double[] nodes = {(4 - ROOT6) / 10, (4 + ROOT6) / 10, 1};
    /** The weights of the stages' increments in the error estimate. */
    final double[] error = {(-13 - 7 * ROOT6) / 3, (-13 + 7 * ROOT6) / 3, -1.0 / 3};

    final double[][] inverse = invert(new double[][] {
        {(88 - 7 * ROOT6) / 360, (296 - 169 * ROOT6) / 1800, (-2 + 3 * ROOT6) / 225},
        {(296 + 169 * ROOT6) / 1800, (88 + 7 * ROOT6) / 360, (-2 - 3 * ROOT6) / 225},
        {(16 - ROOT6) / 36, (16 + ROOT6) / 36, 1.0 / 9}
    });
    final double[][] realBlock = {{REAL}};
    final double[][] complexBlock = {{ALPHA, BETA}, {-BETA, ALPHA}};
    final double[][] transform = eigenvectors();
    final double[][] inverseTransform = invert(transform);

    /** The weight of a stage's increment in the collocation polynomial at a fraction of the step. */
    double basis(int stage, double fraction) {
        double weight = fraction / nodes[stage];
        for (int other = 0; other < STAGES; other++) {
            if (other != stage) {
                weight *= (fraction - nodes[other]) / (nodes[stage] - nodes[other]);
            }
        }
        return weight;
    }

    /**
     * By Cayley and Hamilton, (B − α)² + β² maps into the real eigenvector of B = A⁻¹, and B − γ into the plane of the
     * complex pair, where u and v = (α − B) u / β give B u = α u − β v.
     */
    private double[][] eigenvectors() {
        double[] unit = {0, 0, 1};
        double[] real = shifted(ALPHA, shifted(ALPHA, unit));
        real[2] += BETA * BETA;
        double[] plane = shifted(REAL, unit);
        double[] turned = shifted(ALPHA, plane);
        double[][] columns = new double[STAGES][];
        for (int i = 0; i < STAGES; i++) {
            columns[i] = new double[] {real[i], plane[i], -turned[i] / BETA};
        }
        return columns;
    }

    private double[] shifted(double shift, double[] x) {
        double[] product = new double[STAGES];
        for (int i = 0; i < STAGES; i++) {
            product[i] = inverse[i][0] * x[0] + inverse[i][1] * x[1] + inverse[i][2] * x[2] - shift * x[i];
        }
        return product;
    }

    private static double[][] invert(double[][] m) {
        double determinant = m[0][0] * cofactor(m, 0, 0) + m[0][1] * cofactor(m, 0, 1) + m[0][2] * cofactor(m, 0, 2);
        double[][] result = new double[STAGES][STAGES];
        for (int i = 0; i < STAGES; i++) {
            for (int j = 0; j < STAGES; j++) {
                result[i][j] = cofactor(m, j, i) / determinant;
            }
        }
        return result;
    }

    private static double cofactor(double[][] m, int row, int column) {
        double[] below = m[(row + 1) % STAGES];
        double[] above = m[(row + 2) % STAGES];
        int right = (column + 1) % STAGES;
        int left = (column + 2) % STAGES;
        return below[right] * above[left] - below[left] * above[right];
    }
}
