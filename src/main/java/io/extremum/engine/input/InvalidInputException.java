package io.extremum.engine.input;

import java.util.List;
import java.util.stream.Collectors;

/** The request is at fault. The service answers 400 and lists the faults. */
public class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_FAULTS = 20;

    private final transient List<Fault> faults;

    public InvalidInputException(List<Fault> faults) {
        this.faults = faults.stream().limit(MOST_FAULTS).toList();
    }

    public static InvalidInputException at(String pointer, String message) {
        return new InvalidInputException(List.of(Fault.at(pointer, message)));
    }

    public static InvalidInputException atLine(int line, String message) {
        return new InvalidInputException(List.of(Fault.atLine(line, message)));
    }

    public static void throwIfAny(List<Fault> faults) {
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
    }

    public List<Fault> faults() {
        return faults;
    }

    /** The same faults seen from a document that holds their own at {@code parent}. */
    public InvalidInputException under(String parent) {
        return new InvalidInputException(
                faults.stream().map(fault -> fault.under(parent)).toList());
    }

    @Override
    public String getMessage() {
        return faults.stream().map(Fault::toString).collect(Collectors.joining("; "));
    }
}
