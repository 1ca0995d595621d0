/** Gradient, quasi-Newton, Newton and trust-region methods for problems with bounds at most. */
@NullMarked
package io.extremum.engine.nonlinear.descent;

import org.jspecify.annotations.NullMarked;
