/** The check of a fit's answer. It shares the model with the methods, and none of their algebra. */
@NullMarked
package io.extremum.engine.leastsquares.check;

import org.jspecify.annotations.NullMarked;
