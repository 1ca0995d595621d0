/** From a control problem on a mesh to a nonlinear program, and from its solution back to a trajectory. */
@NullMarked
package io.extremum.engine.control.transcription;

import org.jspecify.annotations.NullMarked;
