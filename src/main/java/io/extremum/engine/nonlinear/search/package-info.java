/** Methods that use no derivatives: direct and random searches. */
@NullMarked
package io.extremum.engine.nonlinear.search;

import org.jspecify.annotations.NullMarked;
