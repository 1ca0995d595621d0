/** Designs for dynamic models: factors, controls and samples together. */
@NullMarked
package io.extremum.engine.design.dynamic;

import org.jspecify.annotations.NullMarked;
