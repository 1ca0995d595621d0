package io.extremum.engine.estimation.fitting.model;

import io.extremum.engine.solve.Residuals;

/**
 * What the check found at an estimate.
 *
 * @param residuals primal: the gaps at nodes and ties, and what closing them would change; dual: the relative offset
 * @param held the unknowns that a bound holds back, and not those that merely lie on one
 * @param boundDuals for those, the objective's rate of change with the bound
 * @param gaps by run and interval, the largest relative miss of the next node
 * @param tieGap the largest relative miss of a constraint
 */
public record Assessment(
        double objective, Residuals residuals, boolean[] held, double[] boundDuals, double[][] gaps, double tieGap) {}
