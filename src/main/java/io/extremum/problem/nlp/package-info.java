/** The kind nlp: a nonlinear program in formulas or in an AMPL .nl file. */
@NullMarked
package io.extremum.problem.nlp;

import org.jspecify.annotations.NullMarked;
