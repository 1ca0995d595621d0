/** Dense kernels, sparse matrices, fill-reducing orderings and the sparse LDLᵀ factorization. */
@NullMarked
package io.extremum.engine.linalg;

import org.jspecify.annotations.NullMarked;
