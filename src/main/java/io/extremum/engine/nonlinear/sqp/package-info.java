/** Sequential quadratic programming, with a line search or with a filter and a trust region. */
@NullMarked
package io.extremum.engine.nonlinear.sqp;

import org.jspecify.annotations.NullMarked;
