/** Eliminates the states that a program's equations define: single shooting, and condensing for SQP. */
@NullMarked
package io.extremum.engine.control.condensing;

import org.jspecify.annotations.NullMarked;
