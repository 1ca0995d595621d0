package io.extremum.engine.dynamics.step;

/**
 * An explicit Runge-Kutta method: x₁ = carry · x₀ + h Σ bᵢ kᵢ.
 *
 * @param rows row i weighs the rates before stage i; the last row is b
 * @param nodes the stages' times, as fractions of the step
 * @param error weights of the error estimate, the rate at the step's end last; empty without one
 * @param dense for each rate, the coefficients of θ, θ², … in its weight at the fraction θ of the step
 */
record Tableau(double carry, double[][] rows, double[] nodes, double[] error, double[][] dense) {

    /** Discrete time is Euler's method with h = 1 that forgets x₀. */
    static Tableau discrete() {
        return new Tableau(0, new double[][] {{}, {1}}, new double[] {0}, new double[0], new double[][] {{1}});
    }

    static Tableau euler() {
        return new Tableau(1, new double[][] {{}, {1}}, new double[] {0}, new double[0], new double[][] {{1}});
    }

    static Tableau classical() {
        double[][] rows = {{}, {0.5}, {0, 0.5}, {0, 0, 1}, {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6}};
        double[][] dense = {{1, -1.5, 2.0 / 3}, {0, 1, -2.0 / 3}, {0, 1, -2.0 / 3}, {0, -0.5, 2.0 / 3}};
        return new Tableau(1, rows, new double[] {0, 0.5, 0.5, 1}, new double[0], dense);
    }

    static Tableau dormandPrince() {
        double[] weights = {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84};
        double[][] rows = {
            {},
            {1.0 / 5},
            {3.0 / 40, 9.0 / 40},
            {44.0 / 45, -56.0 / 15, 32.0 / 9},
            {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
            {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
            weights
        };
        double[] error = {71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40};
        double[] bulge = {
            -12715105075.0 / 11282082432.0,
            0,
            87487479700.0 / 32700410799.0,
            -10690763975.0 / 1880347072.0,
            701980252875.0 / 199316789632.0,
            -1453857185.0 / 822651844.0,
            69997945.0 / 29380423.0
        };
        return new Tableau(1, rows, new double[] {0, 0.2, 0.3, 0.8, 8.0 / 9, 1}, error, hermite(weights, bulge));
    }

    /** The cubic through both ends' values and rates, plus θ² (1 − θ)² Σ bulgeᵢ kᵢ. */
    private static double[][] hermite(double[] weights, double[] bulge) {
        double[][] dense = new double[bulge.length][];
        for (int i = 0; i < bulge.length; i++) {
            double first = i == 0 ? 1 : 0;
            double last = i == weights.length ? 1 : 0;
            double weight = i < weights.length ? weights[i] : 0;
            dense[i] = new double[] {
                first, 3 * weight - 2 * first - last + bulge[i], first + last - 2 * weight - 2 * bulge[i], bulge[i]
            };
        }
        return dense;
    }

    int stages() {
        return nodes.length;
    }

    boolean hasEstimate() {
        return error.length > 0;
    }
}
