package io.extremum.engine.estimation.fitting.condensing;

import java.util.List;

/**
 * The linearized rows of one interval, in the columns [its node | the next node | the run's unknowns | constant]. Nodes
 * are in units of their sizes; a run of one interval has no columns for them.
 *
 * @param residuals weighted, to be made small
 * @param gaps at the ties and the next node, each over its size, to be made 0
 */
public record Block(List<double[]> residuals, List<double[]> gaps) {}
