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
