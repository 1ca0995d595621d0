package io.extremum.engine.control.regulator.riccati;

import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.solve.Budget;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Follows the flow of y′ = M(t) y in either direction of time. Where M is held, one exponential is exact. Where it flows,
 * steps of the commutator-free Magnus method of order 4 (Blanes and Moan) are halved until they agree with their halves.
 *
 * @param <S> what the flow carries along
 */
public final class Magnus<S> {
    /** Halving stops here, which places a jump in a formula to 1e-12 of the interval. */
    private static final int MOST_HALVINGS = 40;

    /** Per call of {@link #across}. */
    private static final int MOST_STEPS = 200_000;

    /** How a flow acts on what it carries. */
    public interface Motion<S> {
        /** The action of exp(exponent). */
        UnaryOperator<S> flow(Dense exponent);

        /** The relative difference of two results; {@code typical} shows the sizes that will be reached. */
        double distance(S coarse, S fine, S typical);
    }

    /** Sees the end of each accepted step. */
    @FunctionalInterface
    public interface Observer<S> {
        void reached(double time, S state);
    }

    private final Schedule<Dense> generator;
    private final Motion<S> motion;
    private final double tolerance;
    private final Budget budget;
    private @Nullable HeldStep<S> lastHeld;
    private int steps;

    private record HeldStep<S>(Dense matrix, double length, UnaryOperator<S> flow) {}

    public Magnus(Schedule<Dense> generator, Motion<S> motion, double tolerance, Budget budget) {
        this.generator = generator;
        this.motion = motion;
        this.tolerance = tolerance;
        this.budget = budget;
    }

    /** Empty if the budget was interrupted, the state is no longer finite, or the steps are too many. */
    public Optional<S> across(double from, double to, S start, Observer<S> observer) {
        steps = 0;
        Optional<S> state = Optional.of(start);
        for (double time = from; time != to && state.isPresent(); time = generator.nextStop(time, to)) {
            double stop = generator.nextStop(time, to);
            S whole = step(time, stop, state.get());
            if (generator.isFlowing()) {
                state = refine(time, stop, state.get(), whole, whole, 0, observer);
            } else if (budget.isInterrupted() || Double.isNaN(motion.distance(whole, whole, whole))) {
                state = Optional.empty();
            } else {
                observer.reached(stop, whole);
                state = Optional.of(whole);
            }
        }
        return state;
    }

    /** One step without error control, within a stretch that has no break. */
    public S step(double from, double to, S state) {
        double length = to - from;
        Dense middle = generator.at(from + length / 2);
        if (!generator.isFlowing()) {
            double rounding = 4 * Math.ulp(Math.max(Math.abs(from), Math.abs(to)));
            if (lastHeld == null
                    || !lastHeld.matrix.equals(middle)
                    || Math.abs(lastHeld.length - length) > Math.min(rounding, 1e-9 * Math.abs(length))) {
                lastHeld = new HeldStep<>(middle, length, motion.flow(middle.times(length)));
            }
            return lastHeld.flow.apply(state);
        }
        // Simpson's nodes, unlike Gauss's, notice a jump near an end.
        Dense first = generator.at(Math.nextAfter(from, to));
        Dense last = generator.at(Math.nextAfter(to, from));
        Dense mean = first.plus(4, middle).plus(last).times(length / 12);
        Dense drift = last.minus(first).times(length / 6);
        return motion.flow(mean.plus(drift))
                .apply(motion.flow(mean.minus(drift)).apply(state));
    }

    private Optional<S> refine(double from, double to, S start, S whole, S typical, int depth, Observer<S> observer) {
        double middle = from + (to - from) / 2;
        S half = step(from, middle, start);
        S halves = step(middle, to, half);
        double distance = motion.distance(whole, halves, typical);
        boolean isShortest = depth == MOST_HALVINGS || middle == from || middle == to;
        if (budget.isInterrupted() || ++steps > MOST_STEPS || (isShortest && Double.isNaN(distance))) {
            return Optional.empty();
        }
        // The halves are 15 times nearer to the truth than to the whole step.
        if (distance <= 15 * tolerance || isShortest) {
            observer.reached(middle, half);
            observer.reached(to, halves);
            return Optional.of(halves);
        }
        S scale = distance < 0.5 ? typical : half;
        return refine(from, middle, start, half, scale, depth + 1, observer)
                .flatMap(reached -> refine(middle, to, reached, step(middle, to, reached), scale, depth + 1, observer));
    }
}
