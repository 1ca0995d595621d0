/** The kind experiment-design. */
@NullMarked
package io.extremum.problem.design;

import org.jspecify.annotations.NullMarked;
