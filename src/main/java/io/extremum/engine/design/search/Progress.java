package io.extremum.engine.design.search;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Iteration;
import java.util.Arrays;

/** Notices when a search creeps: the last digits of a predicted variance are not worth an integration each. */
final class Progress {
    private static final int WINDOW = 8;

    private final double least;
    private final double[] recent = Vectors.filled(WINDOW, Double.NaN);
    private int count;
    private boolean hasEnded;

    Progress(double least) {
        this.least = least;
    }

    void note(Iteration line) {
        recent[count++ % WINDOW] = line.objective();
        hasEnded = Arrays.stream(recent).allMatch(earlier -> Math.abs(earlier - line.objective()) < least);
    }

    boolean hasEnded() {
        return hasEnded;
    }
}
