/** Fits dynamic models to measurements by the generalized Gauss-Newton method. */
@NullMarked
package io.extremum.engine.estimation.fitting;

import org.jspecify.annotations.NullMarked;
