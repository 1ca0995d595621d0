/** Fill-reducing orderings and the elimination tree. */
@NullMarked
package io.extremum.engine.linalg.ordering;

import org.jspecify.annotations.NullMarked;
