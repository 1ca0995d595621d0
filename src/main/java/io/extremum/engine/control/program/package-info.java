/** Nonlinear programs that are sums of a few functions, each used at many places. */
@NullMarked
package io.extremum.engine.control.program;

import org.jspecify.annotations.NullMarked;
