package io.extremum.engine.nonlinear.sqp;

import io.extremum.engine.nonlinear.attempt.Site;
import java.util.ArrayList;
import java.util.List;

/** Pairs of violation and objective, each of which a new site must beat in one of the two by a margin. */
final class Filter {
    private static final double VIOLATION_SHARE = 0.99;
    private static final double OBJECTIVE_MARGIN = 1e-4;

    private record Entry(double violation, double objective) {
        boolean isBeatenBy(Site site) {
            return site.violation() < VIOLATION_SHARE * violation
                    || site.objective() + OBJECTIVE_MARGIN * site.violation()
                            <= objective + 4e-15 * Math.abs(objective);
        }
    }

    private final List<Entry> entries = new ArrayList<>();

    Filter(double violationLimit) {
        entries.add(new Entry(violationLimit, Double.NEGATIVE_INFINITY));
    }

    /** Whether the trial beats every entry and the current site. */
    boolean accepts(Site trial, Site current) {
        return entryOf(current).isBeatenBy(trial) && entries.stream().allMatch(entry -> entry.isBeatenBy(trial));
    }

    void add(Site site) {
        if (site.violation() > 0) {
            entries.removeIf(entry -> entry.violation() >= site.violation() && entry.objective() >= site.objective());
            entries.add(entryOf(site));
        }
    }

    int size() {
        return entries.size();
    }

    private static Entry entryOf(Site site) {
        return new Entry(site.violation(), site.objective());
    }
}
