package io.extremum.engine.expression.text;

import io.extremum.engine.expression.text.Syntax.Aggregate;
import io.extremum.engine.expression.text.Syntax.Range;
import io.extremum.engine.input.InvalidInputException;
import java.util.List;

/**
 * Charges a formula's terms before any is written out. A term is a name, a number or a call; an index as short as
 * {@code i + 1} is free. Only the limits of ranges are evaluated, and an innermost range is multiplied, not run.
 */
final class TermCounter {
    private static final int FREE_TERMS_IN_INDEX = 2;

    private final Expander expander;

    TermCounter(Expander expander) {
        this.expander = expander;
    }

    void charge(Syntax body, List<Range> ranges) {
        charge(body, plainTerms(body), hasAggregate(body), ranges, 0);
    }

    private void charge(Syntax body, long plainTerms, boolean nests, List<Range> ranges, int level) {
        if (level == ranges.size()) {
            add((double) plainTerms);
            if (nests) {
                chargeAggregates(body);
            }
            return;
        }
        Range range = ranges.get(level);
        charge(range.first(), List.of());
        charge(range.last(), List.of());
        long first;
        long last;
        try {
            first = expander.wholeNumber(range.first());
            last = expander.wholeNumber(range.last());
        } catch (InvalidInputException e) {
            // The range lies in a branch that is not taken, or else writing it out reports the fault.
            return;
        }
        long count = Math.max(0, last - first + 1);
        if (!nests && level == ranges.size() - 1 && range.filter() == null) {
            add((double) count * plainTerms);
            return;
        }
        add((double) count);
        for (long value = first; value <= last; value++) {
            expander.indices().push(range.index(), (int) value);
            if (passes(range)) {
                charge(body, plainTerms, nests, ranges, level + 1);
            }
            expander.indices().pop();
        }
    }

    private boolean passes(Range range) {
        if (range.filter() == null) {
            return true;
        }
        charge(range.filter(), List.of());
        try {
            return expander.holds(range.filter());
        } catch (InvalidInputException e) {
            return false;
        }
    }

    private void chargeAggregates(Syntax syntax) {
        if (syntax instanceof Aggregate aggregate) {
            expander.scope().workload().descend(expander.source());
            try {
                charge(aggregate.body(), aggregate.ranges());
            } finally {
                expander.scope().workload().ascend();
            }
            return;
        }
        for (Syntax child : syntax.children()) {
            chargeAggregates(child);
        }
    }

    private void add(double terms) {
        expander.scope().workload().charge(terms, expander.source());
    }

    /** The terms outside aggregates, each of which counts as one. */
    private static long plainTerms(Syntax syntax) {
        long terms = syntax instanceof Syntax.Chain || syntax instanceof Syntax.Negation ? 0 : 1;
        if (!(syntax instanceof Aggregate)) {
            int free = syntax instanceof Syntax.Name ? FREE_TERMS_IN_INDEX : 0;
            for (Syntax child : syntax.children()) {
                terms += Math.max(0, plainTerms(child) - free);
            }
        }
        return terms;
    }

    private static boolean hasAggregate(Syntax syntax) {
        if (syntax instanceof Aggregate) {
            return true;
        }
        for (Syntax child : syntax.children()) {
            if (hasAggregate(child)) {
                return true;
            }
        }
        return false;
    }
}
