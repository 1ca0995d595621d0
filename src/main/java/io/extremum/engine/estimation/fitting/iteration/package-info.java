/** A dynamic fit as the Gauss-Newton iteration sees it. */
@NullMarked
package io.extremum.engine.estimation.fitting.iteration;

import org.jspecify.annotations.NullMarked;
