package io.extremum.engine.dynamics.model;

/**
 * What an integration has taken since its start.
 *
 * @param steps accepted steps
 * @param switches located switches
 * @param stiffFrom when the automatic method changed to Radau; NaN if it did not
 * @param forcedError the largest relative error of the sensitivities in a step that was too short to refuse, as at a
 *     point where the model has no derivative
 */
public record Effort(long steps, long rejectedSteps, long switches, double stiffFrom, double forcedError) {}
