/** The kind regulator. */
@NullMarked
package io.extremum.problem.regulator;

import org.jspecify.annotations.NullMarked;
