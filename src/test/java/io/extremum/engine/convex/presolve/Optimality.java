package io.extremum.engine.convex.presolve;

import io.extremum.engine.convex.model.Basis.Standing;
import io.extremum.engine.convex.model.Point;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.convex.presolve.Presolve.Vertex;
import io.extremum.engine.linalg.Vectors;

/** The optimality conditions of a minimization, in absolute terms. */
record Optimality(double infeasibility, double stationarity, double complementarity) {

    static Optimality of(QuadraticProgram p, Point point) {
        double[] activity = activity(p, point);
        double[] gradient = p.c().clone();
        p.q().addProduct(1, point.x(), gradient);
        p.a().addTransposedProduct(-1, point.rowDuals(), gradient);
        for (int j = 0; j < gradient.length; j++) {
            gradient[j] -= point.reducedCosts()[j];
        }
        return new Optimality(
                Math.max(violation(activity, p.rowLower(), p.rowUpper()), violation(point.x(), p.lower(), p.upper())),
                Vectors.maxNorm(gradient),
                products(activity, point.rowDuals(), p.rowLower(), p.rowUpper())
                        + products(point.x(), point.reducedCosts(), p.lower(), p.upper()));
    }

    double worst() {
        return Math.max(infeasibility, Math.max(stationarity, complementarity));
    }

    /** How far values and multipliers lie from what the basis says of them. */
    static double distanceFromBasis(QuadraticProgram p, Vertex vertex) {
        Point point = vertex.point();
        return distance(vertex.basis().variables(), point.x(), point.reducedCosts(), p.lower(), p.upper())
                + distance(vertex.basis().rows(), activity(p, point), point.rowDuals(), p.rowLower(), p.rowUpper());
    }

    private static double distance(Standing[] standings, double[] values, double[] duals, double[] low, double[] high) {
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            sum += switch (standings[k]) {
                case BASIC -> Math.abs(duals[k]);
                case AT_LOWER -> Math.abs(values[k] - low[k]);
                case AT_UPPER -> Math.abs(values[k] - high[k]);
                case AT_ZERO -> Math.abs(values[k]) + (Double.isFinite(low[k]) || Double.isFinite(high[k]) ? 1 : 0);
            };
        }
        return sum;
    }

    private static double[] activity(QuadraticProgram p, Point point) {
        double[] activity = new double[p.rowCount()];
        p.a().addProduct(1, point.x(), activity);
        return activity;
    }

    private static double violation(double[] values, double[] low, double[] high) {
        double worst = 0;
        for (int k = 0; k < values.length; k++) {
            worst = Math.max(worst, Math.max(low[k] - values[k], values[k] - high[k]));
        }
        return worst;
    }

    /** A multiplier on a side that does not exist counts with its own size. */
    private static double products(double[] values, double[] duals, double[] low, double[] high) {
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            double side = duals[k] > 0 ? low[k] : high[k];
            sum += Math.abs(duals[k] * (Double.isFinite(side) ? values[k] - side : 1));
        }
        return sum;
    }
}
