/** Dynamic programming on a dynamic model with a grid. */
@NullMarked
package io.extremum.problem.programming.gridded;

import org.jspecify.annotations.NullMarked;
