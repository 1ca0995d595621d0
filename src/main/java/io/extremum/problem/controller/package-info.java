/** Controllers: an optimal control request that is solved again for each measured state. */
@NullMarked
package io.extremum.problem.controller;

import org.jspecify.annotations.NullMarked;
