package io.extremum.engine.control.model;

import io.extremum.engine.control.model.ControlSettings.Scheme;
import io.extremum.engine.linalg.Vectors;

/**
 * The equations Σⱼ states[e][j] · xⱼ = h Σⱼ rates[e][j] · f(xⱼ) between the points of a step, of which the first and
 * the last are its ends (Betts, "Practical Methods for Optimal Control and Estimation Using Nonlinear Programming").
 *
 * @param weights of the quadrature; the motion is not evaluated where one is 0
 */
public record CollocationRule(double[] points, double[][] states, double[][] rates, double[] weights) {
    private static final int NEWTON_STEPS = 12;
    private static final double ROOT = Math.sqrt(6);
    private static final double[] RADAU_POINTS = {0, (4 - ROOT) / 10, (4 + ROOT) / 10, 1};

    private static final CollocationRule RADAU = new CollocationRule(
            RADAU_POINTS,
            slopesOfBasis(RADAU_POINTS),
            new double[][] {{0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}},
            new double[] {0, (16 - ROOT) / 36, (16 + ROOT) / 36, 1.0 / 9});

    private static final CollocationRule HERMITE_SIMPSON = new CollocationRule(
            new double[] {0, 0.5, 1},
            new double[][] {{-0.5, 1, -0.5}, {-1, 0, 1}},
            new double[][] {{1.0 / 8, 0, -1.0 / 8}, {1.0 / 6, 4.0 / 6, 1.0 / 6}},
            new double[] {1.0 / 6, 4.0 / 6, 1.0 / 6});

    public static CollocationRule of(Scheme scheme) {
        return scheme == Scheme.RADAU ? RADAU : HERMITE_SIMPSON;
    }

    /** Radau IIA of the order 2 · stages − 1. Its points are those of the Gauss-Radau quadrature that includes 1. */
    public static CollocationRule radau(int stages) {
        double[] points = new double[stages + 1];
        double[] weights = new double[stages + 1];
        double[][] rates = new double[stages][stages + 1];
        for (int k = 1; k <= stages; k++) {
            // The roots of Pₛ − Pₛ₋₁ on [−1, 1], by Newton's method from the Chebyshev-Radau points.
            double x = Math.cos(2 * Math.PI * (stages - k) / (2 * stages - 1));
            for (int step = 0; step < NEWTON_STEPS && k < stages; step++) {
                double high = legendre(stages, x);
                double low = legendre(stages - 1, x);
                x -= (high - low) * (1 + x) / (stages * (high + low));
            }
            points[k] = (1 + x) / 2;
            weights[k] = points[k] / Math.pow(stages * legendre(stages - 1, x), 2);
            rates[k - 1][k] = 1;
        }
        return new CollocationRule(points, slopesOfBasis(points), rates, weights);
    }

    private static double legendre(int degree, double x) {
        double before = 0;
        double value = 1;
        for (int n = 0; n < degree; n++) {
            double next = ((2 * n + 1) * x * value - n * before) / (n + 1);
            before = value;
            value = next;
        }
        return value;
    }

    /** The slope of each Lagrange polynomial at each point but the first, by the barycentric formula. */
    private static double[][] slopesOfBasis(double[] points) {
        double[] products = Vectors.filled(points.length, 1);
        for (int j = 0; j < points.length; j++) {
            for (int k = 0; k < points.length; k++) {
                products[j] *= k == j ? 1 : points[j] - points[k];
            }
        }
        double[][] slopes = new double[points.length - 1][points.length];
        for (int at = 1; at < points.length; at++) {
            for (int j = 0; j < points.length; j++) {
                if (j != at) {
                    slopes[at - 1][j] = products[at] / products[j] / (points[at] - points[j]);
                    slopes[at - 1][at] -= slopes[at - 1][j];
                }
            }
        }
        return slopes;
    }
}
