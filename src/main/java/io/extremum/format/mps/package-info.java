/** The reader of MPS and QPS files, fixed and free. */
@NullMarked
package io.extremum.format.mps;

import org.jspecify.annotations.NullMarked;
