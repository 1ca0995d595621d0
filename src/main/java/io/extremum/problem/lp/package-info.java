/** The kind lp: linear programs. */
@NullMarked
package io.extremum.problem.lp;

import org.jspecify.annotations.NullMarked;
