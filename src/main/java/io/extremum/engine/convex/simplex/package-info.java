/** The revised simplex method with bounds, dual and primal, and the crossover from an interior point. */
@NullMarked
package io.extremum.engine.convex.simplex;

import org.jspecify.annotations.NullMarked;
