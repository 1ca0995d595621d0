package io.extremum.engine.control.transcription;

import io.extremum.engine.control.program.ProgramBuilder;
import java.util.function.Predicate;

/**
 * Where and how a transcription makes its variables.
 *
 * @param shares by name, the parameters and controls that all problems in the builder have in common
 * @param copiesParameters whether each step gets copies of the parameters, which makes the Hessian block diagonal
 */
public record Placement(ProgramBuilder builder, Predicate<String> shares, boolean copiesParameters) {}
