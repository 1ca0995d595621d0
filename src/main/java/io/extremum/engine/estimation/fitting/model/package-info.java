/** The problem, the estimate and the answer of a dynamic fit. */
@NullMarked
package io.extremum.engine.estimation.fitting.model;

import org.jspecify.annotations.NullMarked;
