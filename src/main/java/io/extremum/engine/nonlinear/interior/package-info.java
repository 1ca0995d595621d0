/** The primal-dual interior-point method with a filter line search. */
@NullMarked
package io.extremum.engine.nonlinear.interior;

import org.jspecify.annotations.NullMarked;
