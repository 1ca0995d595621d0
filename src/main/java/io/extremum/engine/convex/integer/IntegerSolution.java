package io.extremum.engine.convex.integer;

import io.extremum.engine.convex.model.ConvexSolution;

/**
 * The answer to a program with integer variables, in the program's own sense.
 *
 * @param solution the best point, with the duals of the program in which the integers are fixed there; its iterations
 *     count the nodes. Values that are not known are NaN.
 * @param bound no integer point is better; infinite if nothing is proven or no point exists
 * @param gap between the objective and the bound, relative to the objective; infinite without a point
 */
public record IntegerSolution(ConvexSolution solution, double bound, double gap) {}
