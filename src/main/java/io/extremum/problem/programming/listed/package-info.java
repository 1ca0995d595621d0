/** Dynamic programming on what is listed row by row: arcs, or transitions. */
@NullMarked
package io.extremum.problem.programming.listed;

import org.jspecify.annotations.NullMarked;
