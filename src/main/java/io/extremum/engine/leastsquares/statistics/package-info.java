/** Covariance, intervals and identifiability of a fit. */
@NullMarked
package io.extremum.engine.leastsquares.statistics;

import org.jspecify.annotations.NullMarked;
