/** Kalman filters and smoothers in square-root form, for linear and nonlinear models. */
@NullMarked
package io.extremum.engine.estimation.filter;

import org.jspecify.annotations.NullMarked;
