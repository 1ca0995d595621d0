/** Tables as people save them: CSV and its dialects, and xlsx. */
@NullMarked
package io.extremum.format.table;

import org.jspecify.annotations.NullMarked;
