package io.extremum.engine.leastsquares;

import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Further starting points. A parameter with two bounds is drawn between them, by its logarithm if they span decades; any
 * other is drawn over orders of magnitude around its start, so that its unit does not matter.
 */
public final class Starts {
    private static final double DECADES = 2;
    private static final double SHARE_OF_OTHER_SIGN = 0.2;

    private final double[] centre;
    private final double[] lowers;
    private final double[] uppers;
    private final SplittableRandom random;

    Starts(FitProblem problem, long seed) {
        this(problem.start(), problem.lower(), problem.upper(), seed);
    }

    public Starts(double[] start, double[] lower, double[] upper, long seed) {
        centre = start;
        lowers = lower;
        uppers = upper;
        random = new SplittableRandom(seed);
    }

    public double[] next() {
        double[] x = new double[centre.length];
        Arrays.setAll(x, j -> Vectors.clamp(draw(centre[j], lowers[j], uppers[j]), lowers[j], uppers[j]));
        return x;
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
