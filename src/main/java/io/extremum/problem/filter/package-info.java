/** The kind state-estimation. */
@NullMarked
package io.extremum.problem.filter;

import org.jspecify.annotations.NullMarked;
