/** Fits that need no Gauss-Newton iteration: linear, recursive, and those with a polyhedral loss. */
@NullMarked
package io.extremum.engine.leastsquares.direct;

import org.jspecify.annotations.NullMarked;
