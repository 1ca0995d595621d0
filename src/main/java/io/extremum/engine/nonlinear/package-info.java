/** Smooth nonlinear programs: the one interface that every method solves and every transcription produces. */
@NullMarked
package io.extremum.engine.nonlinear;

import org.jspecify.annotations.NullMarked;
