/** What all file readers share: decompression, text decoding, numbers and faults. */
@NullMarked
package io.extremum.format;

import org.jspecify.annotations.NullMarked;
