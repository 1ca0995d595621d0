/** A dynamic model on a grid, as a finite decision process. */
@NullMarked
package io.extremum.engine.control.bellman.grid;

import org.jspecify.annotations.NullMarked;
