/** Programs whose objective and constraints are expression graphs. */
@NullMarked
package io.extremum.engine.nonlinear.formula;

import org.jspecify.annotations.NullMarked;
