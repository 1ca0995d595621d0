/** General solvers for the Newton system of a nonlinear program. */
@NullMarked
package io.extremum.engine.nonlinear.kkt;

import org.jspecify.annotations.NullMarked;
