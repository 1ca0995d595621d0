/** Judges a point of a nonlinear program by code that no method shares. */
@NullMarked
package io.extremum.engine.nonlinear.check;

import org.jspecify.annotations.NullMarked;
