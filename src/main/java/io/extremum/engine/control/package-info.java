/** Optimal control: the facade over the direct and the indirect methods. */
@NullMarked
package io.extremum.engine.control;

import org.jspecify.annotations.NullMarked;
