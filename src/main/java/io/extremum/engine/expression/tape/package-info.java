/** Runs expression graphs: point by point, as bytecode when hot, or over columns of data. */
@NullMarked
package io.extremum.engine.expression.tape;

import org.jspecify.annotations.NullMarked;
