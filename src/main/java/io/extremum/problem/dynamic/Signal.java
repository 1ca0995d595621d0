package io.extremum.problem.dynamic;

import java.util.OptionalInt;

/**
 * One element of a state, an algebraic or a control.
 *
 * @param name such as {@code x} or {@code x[3]}, as results call it
 * @param declaredAs the name under which the request declares it
 * @param node its input node; for an input known from a formula, that formula's node
 * @param guess a node in t and the parameters
 * @param finalValue of a state, a node in the parameters
 */
public record Signal(
        String name,
        String declaredAs,
        int node,
        double lower,
        double upper,
        OptionalInt guess,
        OptionalInt finalValue) {}
