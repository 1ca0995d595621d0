/** The kind qp: quadratic programs. */
@NullMarked
package io.extremum.problem.qp;

import org.jspecify.annotations.NullMarked;
