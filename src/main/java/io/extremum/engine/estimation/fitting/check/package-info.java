/** Decides whether an estimate is a minimum, with algebra that the methods do not share. */
@NullMarked
package io.extremum.engine.estimation.fitting.check;

import org.jspecify.annotations.NullMarked;
