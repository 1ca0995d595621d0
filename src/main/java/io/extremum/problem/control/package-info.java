/** The kind optimal-control. */
@NullMarked
package io.extremum.problem.control;

import org.jspecify.annotations.NullMarked;
