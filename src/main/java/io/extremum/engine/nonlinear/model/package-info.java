/** Nonlinear programs and their answers: what the methods share. */
@NullMarked
package io.extremum.engine.nonlinear.model;

import org.jspecify.annotations.NullMarked;
