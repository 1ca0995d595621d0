package io.extremum.format.mps;

import io.extremum.format.program.ProgramBuilder;

/** A row as MPS gives it: a type (N, E, L or G), a right-hand side and perhaps a range. */
final class Row {
    static final int OBJECTIVE = -1;

    final char type;
    final int index;
    double rightSide;
    boolean hasRightSide;
    double range;
    boolean hasRange;

    /** The last column that had an entry here, by which repeats are noticed. */
    int lastColumn = -1;

    Row(char type, int index) {
        this.type = type;
        this.index = index;
    }

    double lower() {
        double bound = switch (type) {
            case 'G' -> rightSide;
            case 'E' -> rightSide + Math.min(range, 0);
            case 'L' -> hasRange ? rightSide - Math.abs(range) : Double.NEGATIVE_INFINITY;
            default -> Double.NEGATIVE_INFINITY;
        };
        return ProgramBuilder.asBound(bound);
    }

    double upper() {
        double bound = switch (type) {
            case 'L' -> rightSide;
            case 'E' -> rightSide + Math.max(range, 0);
            case 'G' -> hasRange ? rightSide + Math.abs(range) : Double.POSITIVE_INFINITY;
            default -> Double.POSITIVE_INFINITY;
        };
        return ProgramBuilder.asBound(bound);
    }

    /** False where an infinite right-hand side stands on the side that no activity can reach. */
    boolean hasMeaningfulBounds() {
        return lower() < Double.POSITIVE_INFINITY && upper() > Double.NEGATIVE_INFINITY;
    }
}
