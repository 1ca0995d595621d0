/** The quadratic program of one iteration, solved by an active set inside the Riccati recursion. */
@NullMarked
package io.extremum.engine.control.realtime.qp;

import org.jspecify.annotations.NullMarked;
