/** Restates a nonlinear program in units that suit a method. */
@NullMarked
package io.extremum.engine.nonlinear.scaling;

import org.jspecify.annotations.NullMarked;
