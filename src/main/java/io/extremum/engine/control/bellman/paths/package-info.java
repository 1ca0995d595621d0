/** Shortest paths to one node of a graph. */
@NullMarked
package io.extremum.engine.control.bellman.paths;

import org.jspecify.annotations.NullMarked;
