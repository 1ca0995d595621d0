/** The kind pareto: the best compromises between several objectives. */
@NullMarked
package io.extremum.problem.pareto;

import org.jspecify.annotations.NullMarked;
