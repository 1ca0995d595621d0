/** The kind simulation: a dynamic model's trajectory and its sensitivities. */
@NullMarked
package io.extremum.problem.simulation;

import org.jspecify.annotations.NullMarked;
