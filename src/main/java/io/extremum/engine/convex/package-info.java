/** Linear and quadratic programs: the model, its answer and the choice of a method. */
@NullMarked
package io.extremum.engine.convex;

import org.jspecify.annotations.NullMarked;
