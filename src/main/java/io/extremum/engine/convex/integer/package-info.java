/** Branch and bound for linear and convex quadratic programs with integer variables. */
@NullMarked
package io.extremum.engine.convex.integer;

import org.jspecify.annotations.NullMarked;
