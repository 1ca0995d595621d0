/** The kind dynamic-programming: a graph, a decision process or a dynamic model on a grid. */
@NullMarked
package io.extremum.problem.programming;

import org.jspecify.annotations.NullMarked;
