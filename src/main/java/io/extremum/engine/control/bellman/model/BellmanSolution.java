package io.extremum.engine.control.bellman.model;

import io.extremum.engine.solve.Residuals;
import io.extremum.engine.solve.Status;
import org.jspecify.annotations.Nullable;

/** A method's estimate, with the status that it earned. There are no residuals if the run was stopped before the check. */
public record BellmanSolution(
        Status status,
        String message,
        BellmanMethod method,
        Estimate estimate,
        @Nullable Residuals residuals) {}
