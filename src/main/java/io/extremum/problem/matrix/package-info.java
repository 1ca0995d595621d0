/** A matrix in a request, dense or sparse. */
@NullMarked
package io.extremum.problem.matrix;

import org.jspecify.annotations.NullMarked;
