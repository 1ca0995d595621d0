/** Dense and sparse solvers of a fit's linearized problem. */
@NullMarked
package io.extremum.engine.leastsquares.linearization;

import org.jspecify.annotations.NullMarked;
