/** What a request for an experiment design holds. */
@NullMarked
package io.extremum.problem.design.request;

import org.jspecify.annotations.NullMarked;
