/** Finite decision processes and their solutions. Costs are always minimized. */
@NullMarked
package io.extremum.engine.control.bellman.model;

import org.jspecify.annotations.NullMarked;
