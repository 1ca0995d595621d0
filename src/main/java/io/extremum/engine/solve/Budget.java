package io.extremum.engine.solve;

import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * What a run may spend, and where its history goes. Every long loop asks it whether to go on.
 *
 * <p>Any thread may ask; one thread records. Work that runs in parallel takes a {@link #silent()} budget each.
 */
public final class Budget {
    /** As an iteration cap: the caller set none, so each method applies its own default. */
    public static final int NO_CAP = Integer.MAX_VALUE;

    private final long startNanos;
    private final double timeLimit;
    private final int maxIterations;
    private final long memoryBytes;
    private final LongConsumer claim;
    private final BooleanSupplier cancelled;
    private final Consumer<Iteration> history;
    private int recorded;

    /** Starts the clock. The time limit is in seconds and may be infinite. */
    public Budget(
            double timeLimit,
            int maxIterations,
            long memoryBytes,
            BooleanSupplier cancelled,
            Consumer<Iteration> history) {
        this(System.nanoTime(), timeLimit, maxIterations, memoryBytes, bytes -> {}, cancelled, history);
    }

    private Budget(
            long startNanos,
            double timeLimit,
            int maxIterations,
            long memoryBytes,
            LongConsumer claim,
            BooleanSupplier cancelled,
            Consumer<Iteration> history) {
        this.startNanos = startNanos;
        this.timeLimit = timeLimit;
        this.maxIterations = maxIterations;
        this.memoryBytes = memoryBytes;
        this.claim = claim;
        this.cancelled = cancelled;
        this.history = history;
    }

    public static Budget unlimited() {
        return new Budget(Double.POSITIVE_INFINITY, NO_CAP, Long.MAX_VALUE, () -> false, line -> {});
    }

    /** This budget, before its first line, with somebody who hears of each admitted size and may have to make room. */
    public Budget claiming(LongConsumer listener) {
        return new Budget(startNanos, timeLimit, maxIterations, memoryBytes, listener, cancelled, history);
    }

    /** For a subproblem: the same clock, cancel and memory, but no iteration cap and no history. */
    public Budget silent() {
        return nested(NO_CAP, line -> {});
    }

    /** The same clock, cancel and memory, with an iteration cap and a history of its own. */
    public Budget nested(int iterationCap, Consumer<Iteration> lines) {
        return new Budget(startNanos, timeLimit, iterationCap, memoryBytes, claim, cancelled, lines);
    }

    /** A silent budget that lasts some seconds from when it first finds this one interrupted, to finish a result in. */
    public Budget withGrace(double seconds) {
        AtomicLong graceEnd = new AtomicLong(Long.MAX_VALUE);
        BooleanSupplier isOver = () -> {
            if (!isInterrupted()) {
                return false;
            }
            long now = System.nanoTime() - startNanos;
            return now >= graceEnd.accumulateAndGet(now + (long) (1e9 * seconds), Math::min);
        };
        return new Budget(startNanos, Double.POSITIVE_INFINITY, NO_CAP, memoryBytes, claim, isOver, line -> {});
    }

    /** As {@link #nested}, but it also counts as cancelled once {@code isDone} says so. */
    public Budget nestedUntil(BooleanSupplier isDone, int iterationCap, Consumer<Iteration> lines) {
        BooleanSupplier isOver = () -> isDone.getAsBoolean() || cancelled.getAsBoolean();
        return new Budget(startNanos, timeLimit, iterationCap, memoryBytes, claim, isOver, lines);
    }

    /** Whether the time is up or the run was cancelled. Costs one reading of the clock. */
    public boolean isInterrupted() {
        return cancelled.getAsBoolean() || seconds() >= timeLimit;
    }

    /** Whether the run must stop: interrupted, or at the caller's iteration cap. */
    public boolean isSpent() {
        return iterations() >= maxIterations || isInterrupted();
    }

    /** Whether the caller set an iteration cap, which then replaces a method's default. */
    public boolean hasIterationCap() {
        return maxIterations != NO_CAP;
    }

    public int maxIterations() {
        return maxIterations;
    }

    /** The cap for a nested run whose lines are passed on to this one. */
    public int remainingIterations() {
        return hasIterationCap() ? Math.max(0, maxIterations - recorded) : NO_CAP;
    }

    /** Why a run that stops now, without an answer, stopped. */
    public Status reason() {
        if (cancelled.getAsBoolean()) {
            return Status.CANCELLED;
        }
        return seconds() >= timeLimit ? Status.TIME_LIMIT : Status.ITERATION_LIMIT;
    }

    /** Adds a line to the history. The first line, the starting point, is iteration 0. */
    public void record(double objective, double primal, double dual, double step, Map<String, Double> details) {
        history.accept(new Iteration(recorded++, objective, primal, dual, step, seconds(), details));
    }

    /** The number of the last line recorded. */
    public int iterations() {
        return Math.max(0, recorded - 1);
    }

    public double seconds() {
        return (System.nanoTime() - startNanos) * 1e-9;
    }

    /** Refuses, before it is made, an allocation that the run may not afford. */
    public void admit(long bytes, String what) {
        if (bytes > memoryBytes) {
            throw new TooLargeException(what, bytes, memoryBytes);
        }
        claim.accept(bytes);
    }
}
