/** Quadratic models of a nonlinear program: their Hessians, their solvers and the steps that they give. */
@NullMarked
package io.extremum.engine.nonlinear.subproblem;

import org.jspecify.annotations.NullMarked;
