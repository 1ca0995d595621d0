/** Dense least-squares algebra: streaming and pivoted QR, and an active-set method on top of them. */
@NullMarked
package io.extremum.engine.leastsquares.dense;

import org.jspecify.annotations.NullMarked;
