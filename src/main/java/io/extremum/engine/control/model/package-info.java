/** An optimal control problem as nodes of a graph, its trajectories and its options. */
@NullMarked
package io.extremum.engine.control.model;

import org.jspecify.annotations.NullMarked;
