/** Dynamic programming on finite decision processes: the methods, and the check of Bellman's equation. */
@NullMarked
package io.extremum.engine.control.bellman;

import org.jspecify.annotations.NullMarked;
