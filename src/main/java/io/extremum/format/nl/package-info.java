/** Reads AMPL's .nl format, text and binary (Gay, Writing .nl Files). */
@NullMarked
package io.extremum.format.nl;

import org.jspecify.annotations.NullMarked;
