/** Minimization along a line: the line searches, and the methods for one variable. */
@NullMarked
package io.extremum.engine.nonlinear.line;

import org.jspecify.annotations.NullMarked;
