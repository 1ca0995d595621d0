/** The expression graph, and its derivatives as further nodes of the same graph. */
@NullMarked
package io.extremum.engine.expression;

import org.jspecify.annotations.NullMarked;
