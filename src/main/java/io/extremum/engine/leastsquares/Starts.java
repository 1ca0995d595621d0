package io.extremum.engine.leastsquares;

import io.extremum.engine.leastsquares.model.FitProblem;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Further starting points. A parameter with two bounds is drawn between them, by its logarithm if they span decades; any
 * other is drawn over orders of magnitude around its start, so that its unit does not matter.
 */
final class Starts {
    private static final double DECADES = 2;
    private static final double SHARE_OF_OTHER_SIGN = 0.2;

    private final FitProblem problem;
    private final SplittableRandom random;

    Starts(FitProblem problem, long seed) {
        this.problem = problem;
        random = new SplittableRandom(seed);
    }

    double[] next() {
        double[] x = new double[problem.parameterCount()];
        Arrays.setAll(x, j -> draw(problem.start()[j], problem.lower()[j], problem.upper()[j]));
        return problem.clamp(x);
    }

    private double draw(double start, double lower, double upper) {
        if (Double.isFinite(upper - lower)) {
            double share = random.nextDouble();
            return lower > 0 && upper > 100 * lower
                    ? lower * Math.pow(upper / lower, share)
                    : lower + share * (upper - lower);
        }
        double value = (start == 0 ? 1 : start)
                * Math.pow(10, random.nextDouble(-DECADES, DECADES) * random.nextDouble(0.3, 1));
        value = random.nextDouble() < SHARE_OF_OTHER_SIGN ? -value : value;
        return value < lower ? 2 * lower - value : value > upper ? 2 * upper - value : value;
    }
}
