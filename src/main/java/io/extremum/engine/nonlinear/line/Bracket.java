package io.extremum.engine.nonlinear.line;

import io.extremum.engine.nonlinear.attempt.Site;

/** Three points of a function of one variable, the middle one lowest. At a bound it coincides with an end. */
record Bracket(Probe left, Probe best, Probe right) {
    static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    /**
     * Walks downhill from the start with steps that grow by the golden ratio, so that the middle point divides the
     * bracket in that ratio. Its ends are open only if the objective falls without end.
     */
    static Bracket around(Site start, double firstStep) {
        Probe best = new Probe(start.x()[0], start, Double.NaN);
        Probe behind = at(start, best.t() + firstStep);
        double step = -firstStep;
        if (behind.value() < best.value()) {
            Probe lower = behind;
            behind = best;
            best = lower;
            step = firstStep;
        }
        while (true) {
            step *= GOLDEN_RATIO;
            Probe ahead = at(start, best.t() + step);
            boolean falls = ahead.value() < best.value();
            if (!falls || Math.abs(ahead.t()) > 1e30 || ahead.value() < -1e30) {
                best = falls ? ahead : best;
                return step > 0 ? new Bracket(behind, best, ahead) : new Bracket(ahead, best, behind);
            }
            behind = best;
            best = ahead;
        }
    }

    /** The probe at t, or at the bound that t lies beyond. */
    static Probe at(Site any, double t) {
        Site site = new Site(any.program(), new double[] {t});
        return new Probe(site.x()[0], site, Double.NaN);
    }

    double width() {
        return right.t() - left.t();
    }

    /** The point that divides the longer part in the golden ratio. */
    double goldenPoint() {
        double end = right.t() - best.t() > best.t() - left.t() ? right.t() : left.t();
        return best.t() + (2 - GOLDEN_RATIO) * (end - best.t());
    }

    /** The lowest point of the parabola through the three; NaN if there is none. */
    double parabolaPoint() {
        double towardsLeft = (best.t() - left.t()) * (best.value() - right.value());
        double towardsRight = (best.t() - right.t()) * (best.value() - left.value());
        return best.t()
                - ((best.t() - left.t()) * towardsLeft - (best.t() - right.t()) * towardsRight)
                        / (2 * (towardsLeft - towardsRight));
    }

    /** The smaller bracket that a further point inside this one leaves. */
    Bracket with(double t) {
        Probe probe = at(best.site(), t);
        if (probe.value() < best.value()) {
            return t < best.t() ? new Bracket(left, probe, best) : new Bracket(best, probe, right);
        }
        return t < best.t() ? new Bracket(probe, best, right) : new Bracket(left, best, probe);
    }
}
