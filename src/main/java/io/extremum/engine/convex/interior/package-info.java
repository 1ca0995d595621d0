/** The primal-dual interior-point method for linear and convex quadratic programs. */
@NullMarked
package io.extremum.engine.convex.interior;

import org.jspecify.annotations.NullMarked;
