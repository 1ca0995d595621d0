/** Solves the linearized fit by orthogonal elimination: nodes, then each run's own unknowns, then the shared ones. */
@NullMarked
package io.extremum.engine.estimation.fitting.condensing;

import org.jspecify.annotations.NullMarked;
