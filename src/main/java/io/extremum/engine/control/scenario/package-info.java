/** Optimal control over many scenarios that share one design. */
@NullMarked
package io.extremum.engine.control.scenario;

import org.jspecify.annotations.NullMarked;
