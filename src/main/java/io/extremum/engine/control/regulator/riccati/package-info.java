/** Algebraic and differential Riccati equations, which regulators and filters share. */
@NullMarked
package io.extremum.engine.control.regulator.riccati;

import org.jspecify.annotations.NullMarked;
