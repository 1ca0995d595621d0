/** The matrices with which requests describe linear systems. */
@NullMarked
package io.extremum.problem.linear;

import org.jspecify.annotations.NullMarked;
