/** Zero-sum games: mixed strategies of a matrix, and saddle points of a smooth function. */
@NullMarked
package io.extremum.engine.nonlinear.saddle;

import org.jspecify.annotations.NullMarked;
