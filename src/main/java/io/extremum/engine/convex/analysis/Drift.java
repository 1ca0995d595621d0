package io.extremum.engine.convex.analysis;

import io.extremum.engine.convex.model.Certificate;
import io.extremum.engine.convex.model.ConvexSolution;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;

/** How a linear program's data move with a parameter t. */
public sealed interface Drift {

    QuadraticProgram at(QuadraticProgram program, double t);

    /** A slope of the optimal objective in t, from an optimal solution. */
    double slope(ConvexSolution solution);

    /** How the certificate's proof depends on t: it holds where the line is positive. */
    Line proof(QuadraticProgram program, Certificate certificate);

    /** The function level + slope · t. */
    record Line(double level, double slope) {
        static final Line EVERYWHERE = new Line(1, 0);
    }

    /** Both sides of row i move by t · rate[i]. */
    record OfSides(double[] rate) implements Drift {

        @Override
        public QuadraticProgram at(QuadraticProgram program, double t) {
            return program.withRows(
                    program.a(), moved(program.rowLower(), t, rate), moved(program.rowUpper(), t, rate));
        }

        @Override
        public double slope(ConvexSolution solution) {
            return Vectors.dot(solution.rowDuals(), rate);
        }

        @Override
        public Line proof(QuadraticProgram program, Certificate certificate) {
            if (!(certificate instanceof Certificate.Infeasibility ray)) {
                return Line.EVERYWHERE;
            }
            double level = weighted(ray.rows(), program.rowLower(), program.rowUpper())
                    + weighted(ray.bounds(), program.lower(), program.upper());
            // A proof that holds on both sides of t = 0 by rounding alone would skip a program that is feasible there.
            double size = Vectors.maxNorm(ray.rows()) * largestFinite(program.rowLower(), program.rowUpper());
            return new Line(Math.abs(level) < 1e-13 * size ? 0 : level, Vectors.dot(ray.rows(), rate));
        }

        private static double largestFinite(double[]... sides) {
            return Arrays.stream(sides)
                    .flatMapToDouble(Arrays::stream)
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .max()
                    .orElse(0);
        }

        private static double weighted(double[] weights, double[] lower, double[] upper) {
            double sum = 0;
            for (int k = 0; k < weights.length; k++) {
                sum += weights[k] == 0 ? 0 : weights[k] * (weights[k] > 0 ? lower[k] : upper[k]);
            }
            return sum;
        }
    }

    /** The cost of variable j moves by t · rate[j]. */
    record OfCosts(double[] rate) implements Drift {

        @Override
        public QuadraticProgram at(QuadraticProgram program, double t) {
            return program.withCosts(moved(program.c(), t, rate));
        }

        @Override
        public double slope(ConvexSolution solution) {
            return Vectors.dot(solution.x(), rate);
        }

        @Override
        public Line proof(QuadraticProgram program, Certificate certificate) {
            if (!(certificate instanceof Certificate.Unboundedness ray)) {
                return Line.EVERYWHERE;
            }
            double gain = program.maximize() ? 1 : -1;
            return new Line(
                    gain * Vectors.dot(ray.direction(), program.c()), gain * Vectors.dot(ray.direction(), rate));
        }
    }

    /** A sum that cancels becomes exactly 0, so that rounding cannot leave a program just beyond its last optimum. */
    private static double[] moved(double[] values, double t, double[] rate) {
        double[] result = new double[values.length];
        for (int k = 0; k < values.length; k++) {
            double sum = values[k] + t * rate[k];
            result[k] = Math.abs(sum) < 1e-14 * Math.abs(values[k]) ? 0 : sum;
        }
        return result;
    }
}
