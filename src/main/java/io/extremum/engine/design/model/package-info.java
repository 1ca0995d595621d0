/** What the parts of experiment design share: the aim, an experiment and a plan. */
@NullMarked
package io.extremum.engine.design.model;

import org.jspecify.annotations.NullMarked;
