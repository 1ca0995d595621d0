/** The real-time iteration: one Newton-type step of an optimal control problem for each sample. */
@NullMarked
package io.extremum.engine.control.realtime;

import org.jspecify.annotations.NullMarked;
