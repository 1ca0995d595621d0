/** Optimal experiment design: which runs to make, how to drive them and when to measure. */
@NullMarked
package io.extremum.engine.design;

import org.jspecify.annotations.NullMarked;
