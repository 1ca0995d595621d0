/** Programs that are joined over shared variables and rows, as the scenarios of one design are. */
@NullMarked
package io.extremum.engine.nonlinear.scenario;

import org.jspecify.annotations.NullMarked;
