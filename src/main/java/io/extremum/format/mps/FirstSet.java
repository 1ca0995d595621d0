package io.extremum.format.mps;

import io.extremum.format.program.Warnings;
import org.jspecify.annotations.Nullable;

/** RHS, RANGES and BOUNDS may each hold several named sets. The first is the model's; a blank name continues a set. */
final class FirstSet {
    private final String warning;
    private final Warnings warnings;
    private @Nullable String name;
    private boolean inside = true;

    FirstSet(Section section, Warnings warnings) {
        this.warning = section + " holds more than one named set, and only the first is used";
        this.warnings = warnings;
    }

    /** Whether the line belongs to the first set. Its set's name, if it has one, is in the given field. */
    boolean includes(Lines line, boolean isNamed, int field) {
        if (isNamed) {
            if (name == null) {
                name = line.field(field);
            }
            inside = line.isExactly(field, name);
        }
        if (!inside) {
            warnings.add(line.number(), warning);
        }
        return inside;
    }
}
