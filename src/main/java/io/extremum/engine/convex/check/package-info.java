/** The checks that earn a status. They read the program as submitted and share no code with the methods. */
@NullMarked
package io.extremum.engine.convex.check;

import org.jspecify.annotations.NullMarked;
