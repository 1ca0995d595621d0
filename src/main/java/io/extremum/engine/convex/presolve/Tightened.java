package io.extremum.engine.convex.presolve;

import io.extremum.engine.convex.model.Basis.Standing;

/** Which of two bounds a reduction replaced. A multiplier on such a bound belongs to whatever supplied it. */
enum Tightened {
    NEITHER,
    LOWER,
    UPPER,
    BOTH;

    static Tightened of(boolean lower, boolean upper) {
        if (lower) {
            return upper ? BOTH : LOWER;
        }
        return upper ? UPPER : NEITHER;
    }

    boolean includes(Standing side) {
        return (side == Standing.AT_LOWER && (this == LOWER || this == BOTH))
                || (side == Standing.AT_UPPER && (this == UPPER || this == BOTH));
    }
}
