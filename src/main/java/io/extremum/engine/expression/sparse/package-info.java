/** Values, Jacobian and Hessian of a large sparse model, with a set-up that is linear in their size. */
@NullMarked
package io.extremum.engine.expression.sparse;

import org.jspecify.annotations.NullMarked;
