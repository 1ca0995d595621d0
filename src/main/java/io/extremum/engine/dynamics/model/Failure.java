package io.extremum.engine.dynamics.model;

import io.extremum.engine.solve.Status;

/**
 * Why an integration stopped, and when. The message is for the user and names the variable at fault.
 *
 * @param isChatter whether the solution slides along a switch, which {@link BoundaryLayers} can follow
 */
public record Failure(Status status, double time, String message, boolean isChatter) {}
