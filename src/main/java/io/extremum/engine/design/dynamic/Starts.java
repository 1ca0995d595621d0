package io.extremum.engine.design.dynamic;

import io.extremum.engine.design.model.Ranges;
import io.extremum.engine.design.model.Region;
import java.util.SplittableRandom;

/** Settings from which to begin. Experiments that begin alike would stay alike, so each gets its own. */
final class Starts {
    /** The share of the way to a random point that sets an experiment apart from the first. */
    private static final double APART = 0.3;

    private final Region region;
    private final SplittableRandom random;

    Starts(Region region, SplittableRandom random) {
        this.region = region;
        this.random = random;
    }

    /** The first start stays near the guesses. */
    double[] settings(int start, int experiment) {
        return start > 0 ? drawn(1) : experiment > 0 ? drawn(APART) : region.onLevels(region.start());
    }

    /** This share of the way from the guess to a random point. */
    double[] drawn(double share) {
        Ranges bounds = region.bounds();
        double[] settings = new double[region.count()];
        for (int j = 0; j < settings.length; j++) {
            double guess = region.start()[j];
            double reach = bounds.reach(j, guess);
            double lower = Math.max(bounds.lower()[j], guess - reach);
            double upper = Math.min(bounds.upper()[j], guess + reach);
            settings[j] = bounds.clamp(j, guess + share * (lower + (upper - lower) * random.nextDouble() - guess));
        }
        return region.onLevels(settings);
    }
}
