package io.extremum.problem.dynamic;

import java.util.OptionalInt;

/** One observable, or one member of a family of them, with the node of its standard deviation if that is given. */
public record Measured(String name, int node, OptionalInt sigma) {}
