/** The kind game: two players, of whom one wins what the other loses. */
@NullMarked
package io.extremum.problem.game;

import org.jspecify.annotations.NullMarked;
