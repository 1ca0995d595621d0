/** Estimation in dynamic models. */
@NullMarked
package io.extremum.engine.estimation;

import org.jspecify.annotations.NullMarked;
