/** Integration of dynamic models, with derivatives of the steps exactly as they were taken. */
@NullMarked
package io.extremum.engine.dynamics;

import org.jspecify.annotations.NullMarked;
