package io.extremum.problem;

/**
 * A problem that lives from one request to the next, as a controller does. Its definition, its {@link #changes} and its
 * {@link #clock} are enough to build it again. Any thread may read those while one thread works with it.
 */
public interface Resumable {
    /** Builds them from what is stored. */
    interface Factory<R extends Resumable> {
        /** Checks a new definition. */
        R create(byte[] definition);

        R resume(byte[] definition, byte[] changes, double clock);
    }

    /** Does the work that the next request should find done. */
    void prepare();

    /** About what it holds in memory. */
    long bytes();

    /** Grows once the changes have grown. */
    long changeCount();

    /** What requests have changed since its definition. */
    byte[] changes();

    double clock();

    /** Whether its answers depend on its clock. */
    boolean keepsTime();
}
