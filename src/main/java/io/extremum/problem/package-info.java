/** What all kinds of problem share. Each kind is a child package with one {@link ProblemKind}. */
@NullMarked
package io.extremum.problem;

import org.jspecify.annotations.NullMarked;
