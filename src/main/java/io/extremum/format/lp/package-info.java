/** The reader of CPLEX LP files. */
@NullMarked
package io.extremum.format.lp;

import org.jspecify.annotations.NullMarked;
