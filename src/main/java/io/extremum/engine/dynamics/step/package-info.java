/** Single Runge-Kutta steps and switches: their values, tangents and adjoints. */
@NullMarked
package io.extremum.engine.dynamics.step;

import org.jspecify.annotations.NullMarked;
