package io.extremum.engine.nonlinear.search;

import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;

/** What a random search works with: its random numbers, the region that it begins in, and the best site so far. */
public final class Landscape {
    /** A random search meets an equation only roughly; violations that sum to less than this count as none. */
    private static final double ROUGHLY_FEASIBLE = 1e-6;

    private static final double DEFAULT_REACH = 10;
    /** A bound further away than this many sizes of its variable stands for no bound. */
    private static final double FAR = 1e6;

    private final Attempt attempt;
    private final SplittableRandom random;
    private final double[] low;
    private final double[] high;
    private Site best;

    Landscape(Attempt attempt) {
        this.attempt = attempt;
        random = new SplittableRandom(attempt.options().seed());
        best = attempt.definedStart();
        double[] x = best.x();
        low = attempt.program().lower().clone();
        high = attempt.program().upper().clone();
        double reach = Objects.requireNonNullElse(attempt.options().tuning().radius(), DEFAULT_REACH);
        for (int j = 0; j < x.length; j++) {
            double size = Math.max(1, Math.abs(x[j]));
            low[j] = x[j] - low[j] < FAR * size ? low[j] : x[j] - reach * size;
            high[j] = high[j] - x[j] < FAR * size ? high[j] : x[j] + reach * size;
        }
    }

    Attempt attempt() {
        return attempt;
    }

    SplittableRandom random() {
        return random;
    }

    int dimension() {
        return low.length;
    }

    double width(int variable) {
        return high[variable] - low[variable];
    }

    Site best() {
        return best;
    }

    double allowedViolation() {
        return Math.max(ROUGHLY_FEASIBLE, attempt.options().tolerance());
    }

    Site visit(double[] x) {
        Site site = new Site(attempt.program(), x);
        best = isBetter(site, best, allowedViolation()) ? site : best;
        return site;
    }

    Site visitAnywhere() {
        double[] x = new double[low.length];
        Arrays.setAll(x, j -> low[j] + random.nextDouble() * width(j));
        return visit(x);
    }

    /** Deb's rules: of two sites within the allowance the lower is better, otherwise the less violated. */
    static boolean isBetter(Site site, Site other, double allowance) {
        if (!site.isDefined() || !other.isDefined()) {
            return site.isDefined();
        }
        return Math.max(site.violation(), other.violation()) <= allowance
                ? site.objective() < other.objective()
                : site.violation() < other.violation();
    }
}
