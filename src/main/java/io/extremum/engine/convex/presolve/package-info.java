/** Shrinks a linear or quadratic program, and carries values, multipliers and a basis back to the original. */
@NullMarked
package io.extremum.engine.convex.presolve;

import org.jspecify.annotations.NullMarked;
