/** Extremum, a self-hosted optimization service. */
@NullMarked
package io.extremum;

import org.jspecify.annotations.NullMarked;
