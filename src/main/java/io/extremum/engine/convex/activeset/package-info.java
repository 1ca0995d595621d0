/** The active-set method for quadratic programs: warm-started, sparse, and local where Q is indefinite. */
@NullMarked
package io.extremum.engine.convex.activeset;

import org.jspecify.annotations.NullMarked;
