/** What a request for a parameter estimation holds. */
@NullMarked
package io.extremum.problem.estimation.request;

import org.jspecify.annotations.NullMarked;
