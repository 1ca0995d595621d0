package io.extremum.engine.expression.text;

import io.extremum.engine.input.Fault;
import io.extremum.engine.input.LimitException;

/** What all formulas of one request have used of the limits on size and depth. */
final class Workload {
    /** A formula at its nesting limit goes three levels down for each parenthesis: a sum, a product and a call. */
    private static final int MAX_DEPTH = 4 * Parser.MAX_NESTING;

    private final long maxTerms;
    private double terms;
    private int depth;

    Workload(long maxTerms) {
        this.maxTerms = maxTerms;
    }

    void charge(double count, Source source) {
        terms += count;
        if (terms > maxTerms) {
            throw new LimitException(Fault.at(
                    source.pointer(),
                    "with their sums and families written out, the formulas have more terms than the limit of "
                            + maxTerms));
        }
    }

    void descend(Source source) {
        if (depth == MAX_DEPTH) {
            throw new LimitException(Fault.at(
                    source.pointer(),
                    "operations, ranges and definitions are nested deeper than the limit of " + MAX_DEPTH));
        }
        depth++;
    }

    void ascend() {
        depth--;
    }
}
