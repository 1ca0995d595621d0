/** LU factorizations of the unsymmetric systems inside implicit steps and algebraic equations. */
@NullMarked
package io.extremum.engine.dynamics.linear;

import org.jspecify.annotations.NullMarked;
