package io.extremum.engine.leastsquares.descent;

import io.extremum.engine.leastsquares.model.FitPoint;
import io.extremum.engine.solve.Status;
import org.jspecify.annotations.Nullable;

/**
 * Where an iteration stopped. It makes no claim of optimality: that is for a check.
 *
 * @param limit the limit that stopped it; null if it converged or could make no more progress
 */
public record Ending(
        FitPoint point, double objective, @Nullable Status limit) {}
