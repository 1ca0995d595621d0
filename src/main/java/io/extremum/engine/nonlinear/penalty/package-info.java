/** Methods that move the constraints into the objective: penalties, barriers and augmented Lagrangians. */
@NullMarked
package io.extremum.engine.nonlinear.penalty;

import org.jspecify.annotations.NullMarked;
