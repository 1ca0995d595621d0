/** The sparse LU factors of a simplex basis, their solves and their updates. */
@NullMarked
package io.extremum.engine.convex.simplex.lu;

import org.jspecify.annotations.NullMarked;
