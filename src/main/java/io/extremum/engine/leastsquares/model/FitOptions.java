package io.extremum.engine.leastsquares.model;

/**
 * How to fit.
 *
 * @param tolerance what the check allows; the iterations go on well beyond it
 * @param starts how many starting points to try, the given one first
 * @param forgetting λ of the recursive method: row i of m weighs λ^(m−i)
 * @param window how many of the latest rows the recursive method keeps
 */
public record FitOptions(FitMethod method, double tolerance, int starts, long seed, double forgetting, int window) {
    public static final double DEFAULT_TOLERANCE = 1e-8;
    public static final int NO_WINDOW = Integer.MAX_VALUE;

    public static FitOptions of(FitMethod method) {
        return new FitOptions(method, DEFAULT_TOLERANCE, 1, 0, 1, NO_WINDOW);
    }
}
