package io.extremum.engine.convex.analysis;

import java.util.List;

/**
 * Inequalities that no point can meet together.
 *
 * @param isIrreducible whether it is shown that without any one of them the others can be met
 */
public record Conflict(List<Side> sides, boolean isIrreducible) {}
