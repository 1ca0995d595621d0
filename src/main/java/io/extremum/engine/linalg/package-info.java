/** Sparse matrices and whole-array arithmetic. */
@NullMarked
package io.extremum.engine.linalg;

import org.jspecify.annotations.NullMarked;
