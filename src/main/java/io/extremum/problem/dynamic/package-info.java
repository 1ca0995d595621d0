/** The model description that all dynamic kinds share, and its translation for the engine. */
@NullMarked
package io.extremum.problem.dynamic;

import org.jspecify.annotations.NullMarked;
