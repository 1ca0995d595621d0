/** Designs for models without states: approximate, exact and robust. */
@NullMarked
package io.extremum.engine.design.regression;

import org.jspecify.annotations.NullMarked;
