package io.extremum.problem.formula;

import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers the faults of several independent steps, so that a caller can mend them all in one go. */
public final class Faults {
    /** Each failure may search all names for a suggestion, so their number is kept small. */
    private static final int MOST_FAILURES = 20;

    private final Set<Fault> found = new LinkedHashSet<>();
    private int failures;

    public void attempt(Runnable step) {
        try {
            step.run();
        } catch (InvalidInputException e) {
            add(e);
        }
    }

    public void add(InvalidInputException failure) {
        found.addAll(failure.faults());
        if (++failures == MOST_FAILURES) {
            throwIfAny();
        }
    }

    public void throwIfAny() {
        InvalidInputException.throwIfAny(List.copyOf(found));
    }
}
