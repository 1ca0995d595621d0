/** Dense kernels on the vector API, with a scalar twin, and the factorizations built on them. */
@NullMarked
package io.extremum.engine.linalg.dense;

import org.jspecify.annotations.NullMarked;
