package io.extremum.engine.control.riccati;

/**
 * What is fixed about one step of the recursion. Its front holds the variables that are eliminated here, and then those
 * of earlier blocks that this or a later block has touched.
 *
 * @param variables of the front, the block's own first
 * @param rows those whose latest variable is in this block
 * @param rowStart where each row's entries begin in {@code rowEntries}, which holds pairs of a place in the front and a
 *     place in the Jacobian
 * @param curvatures triples of two places in the front and a place in the Hessian
 * @param inherited the place in this front of each variable that the next block hands back
 */
record Block(
        int[] variables,
        int ownCount,
        int[] rows,
        int[] rowStart,
        int[] rowEntries,
        int[] curvatures,
        int[] inherited) {}
