/** Passes over the rows of a fit, and residual models made from matrices or from other models. */
@NullMarked
package io.extremum.engine.leastsquares.residuals;

import org.jspecify.annotations.NullMarked;
