/** Pareto fronts, traced by a series of warm-started nonlinear programs. */
@NullMarked
package io.extremum.engine.nonlinear.front;

import org.jspecify.annotations.NullMarked;
