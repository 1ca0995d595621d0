/** Residuals and constraints that are expressions of a graph. */
@NullMarked
package io.extremum.engine.leastsquares.formula;

import org.jspecify.annotations.NullMarked;
