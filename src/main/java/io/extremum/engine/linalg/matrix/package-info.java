/** Dense matrices as values, with their factorizations, spectra and linear matrix equations. */
@NullMarked
package io.extremum.engine.linalg.matrix;

import org.jspecify.annotations.NullMarked;
