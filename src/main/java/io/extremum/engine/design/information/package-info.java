/** Information matrices, and the criteria on their inverses with two derivatives. */
@NullMarked
package io.extremum.engine.design.information;

import org.jspecify.annotations.NullMarked;
