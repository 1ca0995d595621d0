/** The iterations of the Gauss-Newton family, over a replaceable solver of the linearized problem. */
@NullMarked
package io.extremum.engine.leastsquares.descent;

import org.jspecify.annotations.NullMarked;
