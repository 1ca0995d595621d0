/** The kind parameter-estimation: fits of dynamic models to experiments. */
@NullMarked
package io.extremum.problem.estimation;

import org.jspecify.annotations.NullMarked;
