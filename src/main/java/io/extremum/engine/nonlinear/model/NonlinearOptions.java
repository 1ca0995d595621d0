package io.extremum.engine.nonlinear.model;

import org.jspecify.annotations.Nullable;

/**
 * How to solve a nonlinear program. Begin with {@link #DEFAULT} and change what differs.
 *
 * @param tolerance on the residuals of the independent check
 * @param seed of everything random
 * @param starts how many starting points to try, the program's own among them
 * @param quasiNewton whether to approximate second derivatives even where the program has them
 * @param warmStart replaces the program's start. The solver takes it in the user's sense, as a {@link
 *     NonlinearSolution} gives it; an algorithm receives it for the minimization. Unknown duals are 0.
 */
public record NonlinearOptions(
        NonlinearMethod method,
        double tolerance,
        long seed,
        int starts,
        boolean quasiNewton,
        @Nullable NonlinearPoint warmStart,
        Tuning tuning) {

    public static final NonlinearOptions DEFAULT =
            new NonlinearOptions(NonlinearMethod.AUTO, 1e-8, 0, 1, false, null, Tuning.DEFAULT);

    public NonlinearOptions withMethod(NonlinearMethod value) {
        return new NonlinearOptions(value, tolerance, seed, starts, quasiNewton, warmStart, tuning);
    }

    public NonlinearOptions withTolerance(double value) {
        return new NonlinearOptions(method, value, seed, starts, quasiNewton, warmStart, tuning);
    }

    public NonlinearOptions withSeed(long value) {
        return new NonlinearOptions(method, tolerance, value, starts, quasiNewton, warmStart, tuning);
    }

    public NonlinearOptions withStarts(int value) {
        return new NonlinearOptions(method, tolerance, seed, value, quasiNewton, warmStart, tuning);
    }

    public NonlinearOptions withQuasiNewton(boolean value) {
        return new NonlinearOptions(method, tolerance, seed, starts, value, warmStart, tuning);
    }

    public NonlinearOptions withWarmStart(@Nullable NonlinearPoint value) {
        return new NonlinearOptions(method, tolerance, seed, starts, quasiNewton, value, tuning);
    }

    public NonlinearOptions withTuning(Tuning value) {
        return new NonlinearOptions(method, tolerance, seed, starts, quasiNewton, warmStart, value);
    }

    /** Whether a method should evaluate the program's Hessian rather than approximate it. */
    public boolean usesHessianOf(NonlinearProgram program) {
        return !quasiNewton && program.hasHessian();
    }

    /** A new array with the point to begin at, moved into the bounds. */
    public double[] startOf(NonlinearProgram program) {
        double[] x = (warmStart == null ? program.start() : warmStart.x()).clone();
        double[] lower = program.lower();
        double[] upper = program.upper();
        for (int j = 0; j < x.length; j++) {
            x[j] = Math.min(Math.max(x[j], lower[j]), upper[j]);
        }
        return x;
    }
}
