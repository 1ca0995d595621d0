/** Linear and quadratic programs and their answers: what the methods share. */
@NullMarked
package io.extremum.engine.convex.model;

import org.jspecify.annotations.NullMarked;
