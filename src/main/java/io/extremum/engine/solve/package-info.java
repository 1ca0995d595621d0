/** What every method shares: how a run ends, what it may spend and what it records. */
@NullMarked
package io.extremum.engine.solve;

import org.jspecify.annotations.NullMarked;
