package io.extremum.engine.input;

/** The request is past a stated limit of size. The service answers 413. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Fault fault;

    public LimitException(Fault fault) {
        super(fault.toString());
        this.fault = fault;
    }

    /**
     * Refuses a count above its limit. The count is a double so that a product of declared sizes cannot overflow.
     *
     * @param what a plural noun, such as "variables"
     */
    public static void check(double count, long limit, String what, String pointer) {
        if (count > limit) {
            throw new LimitException(
                    Fault.at(pointer, "%.0f %s are more than the limit of %d".formatted(count, what, limit)));
        }
    }

    public Fault fault() {
        return fault;
    }
}
