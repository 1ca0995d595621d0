/** Newton systems solved block by block, backwards in time. */
@NullMarked
package io.extremum.engine.control.riccati;

import org.jspecify.annotations.NullMarked;
