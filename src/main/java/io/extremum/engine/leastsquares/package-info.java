/** Least-squares fits: the Gauss-Newton family, direct and recursive methods, and the statistics of a fit. */
@NullMarked
package io.extremum.engine.leastsquares;

import org.jspecify.annotations.NullMarked;
