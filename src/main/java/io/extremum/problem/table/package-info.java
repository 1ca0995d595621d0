/** A table in a request, in any of its forms, and its columns by the names that a model uses. */
@NullMarked
package io.extremum.problem.table;

import org.jspecify.annotations.NullMarked;
