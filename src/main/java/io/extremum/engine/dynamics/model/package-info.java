/** The dynamic model, the models derived from it, and functions of its variables. */
@NullMarked
package io.extremum.engine.dynamics.model;

import org.jspecify.annotations.NullMarked;
