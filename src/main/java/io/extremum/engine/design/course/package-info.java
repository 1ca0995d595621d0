/** One run of a dynamic model as a function of its settings: its rows, its constraints and their derivatives. */
@NullMarked
package io.extremum.engine.design.course;

import org.jspecify.annotations.NullMarked;
