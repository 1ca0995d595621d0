/** The check of a trajectory against the problem as submitted, which shares no code with the transcriptions. */
@NullMarked
package io.extremum.engine.control.check;

import org.jspecify.annotations.NullMarked;
