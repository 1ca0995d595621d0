/** Decisions under incomplete information, by recursion on the belief. */
@NullMarked
package io.extremum.engine.control.bellman.belief;

import org.jspecify.annotations.NullMarked;
