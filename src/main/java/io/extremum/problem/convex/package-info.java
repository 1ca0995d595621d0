/** What the kinds lp and qp share: their three forms of request, and their result. */
@NullMarked
package io.extremum.problem.convex;

import org.jspecify.annotations.NullMarked;
