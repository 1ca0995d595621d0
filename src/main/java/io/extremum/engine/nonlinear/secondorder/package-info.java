/** Second-order conditions at a stationary point: whether it is a minimum, and the way down if it is not. */
@NullMarked
package io.extremum.engine.nonlinear.secondorder;

import org.jspecify.annotations.NullMarked;
