/** Searches over a plan's settings, its continuous weights and its whole counts. */
@NullMarked
package io.extremum.engine.design.search;

import org.jspecify.annotations.NullMarked;
