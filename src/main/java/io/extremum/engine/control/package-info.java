/** Optimal control: the facade over the direct methods. */
@NullMarked
package io.extremum.engine.control;

import org.jspecify.annotations.NullMarked;
