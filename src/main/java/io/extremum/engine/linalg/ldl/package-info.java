/** The sparse symmetric factorization. */
@NullMarked
package io.extremum.engine.linalg.ldl;

import org.jspecify.annotations.NullMarked;
