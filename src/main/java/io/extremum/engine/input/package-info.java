/** How any layer refuses its input: the place, the cause and a likely remedy. */
@NullMarked
package io.extremum.engine.input;

import org.jspecify.annotations.NullMarked;
