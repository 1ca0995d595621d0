/** What the active-set, penalty and classical methods share: evaluated points, and one run's check and history. */
@NullMarked
package io.extremum.engine.nonlinear.attempt;

import org.jspecify.annotations.NullMarked;
