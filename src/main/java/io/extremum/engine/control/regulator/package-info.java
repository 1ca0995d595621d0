/** Linear-quadratic regulators: schedules, feed-forward, output feedback, observers and the closed loop. */
@NullMarked
package io.extremum.engine.control.regulator;

import org.jspecify.annotations.NullMarked;
