/** The direct methods: first guess, solve, check and refinement. */
@NullMarked
package io.extremum.engine.control.direct;

import org.jspecify.annotations.NullMarked;
