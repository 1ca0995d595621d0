/** The parts of a request that all kinds share: unknowns, constants, definitions and constraints. */
@NullMarked
package io.extremum.problem.formula;

import org.jspecify.annotations.NullMarked;
