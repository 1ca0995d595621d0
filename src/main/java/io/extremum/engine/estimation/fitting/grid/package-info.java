/** Places the nodes of a fit and gives them first values. */
@NullMarked
package io.extremum.engine.estimation.fitting.grid;

import org.jspecify.annotations.NullMarked;
