/** Evaluates a fit interval by interval, by integration or by collocation. */
@NullMarked
package io.extremum.engine.estimation.fitting.shooting;

import org.jspecify.annotations.NullMarked;
