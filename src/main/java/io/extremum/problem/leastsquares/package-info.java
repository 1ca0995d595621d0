/** The kind least-squares: from formulas, tables or a matrix to a fit with its statistics. */
@NullMarked
package io.extremum.problem.leastsquares;

import org.jspecify.annotations.NullMarked;
