/** Strict reading and plain writing of JSON, and the field types that take several forms. */
@NullMarked
package io.extremum.problem.json;

import org.jspecify.annotations.NullMarked;
