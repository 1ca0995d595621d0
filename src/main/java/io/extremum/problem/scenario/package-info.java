/** The parts of a request that state many scenarios for one design, whatever the kind. */
@NullMarked
package io.extremum.problem.scenario;

import org.jspecify.annotations.NullMarked;
