/** The generalized reduced gradient method, whose iterates are all feasible. */
@NullMarked
package io.extremum.engine.nonlinear.reduced;

import org.jspecify.annotations.NullMarked;
