/** Checks a request for a parameter estimation and writes it out for the engine. */
@NullMarked
package io.extremum.problem.estimation.reading;

import org.jspecify.annotations.NullMarked;
