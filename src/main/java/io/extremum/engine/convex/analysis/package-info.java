/** Answers to "why?" and "what if?": ranging, conflicts, the smallest relaxation and parametric programs. */
@NullMarked
package io.extremum.engine.convex.analysis;

import org.jspecify.annotations.NullMarked;
