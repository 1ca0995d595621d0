/** Quadratic programs of any curvature. */
@NullMarked
package io.extremum.engine.nonlinear.quadratic;

import org.jspecify.annotations.NullMarked;
