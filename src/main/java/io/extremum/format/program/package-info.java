/** A linear or quadratic program with names, as the model file readers build it. */
@NullMarked
package io.extremum.format.program;

import org.jspecify.annotations.NullMarked;
