/** Problems that the direct methods solve in place of ones with kinks or with levels. */
@NullMarked
package io.extremum.engine.control.reformulation;

import org.jspecify.annotations.NullMarked;
