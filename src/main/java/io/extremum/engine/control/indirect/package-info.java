/** Optimal control by the minimum principle: shooting, quasilinearization and the gradient method. */
@NullMarked
package io.extremum.engine.control.indirect;

import org.jspecify.annotations.NullMarked;
