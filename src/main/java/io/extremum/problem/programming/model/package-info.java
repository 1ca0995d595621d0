/** The request, the options and the result of the kind dynamic-programming. */
@NullMarked
package io.extremum.problem.programming.model;

import org.jspecify.annotations.NullMarked;
