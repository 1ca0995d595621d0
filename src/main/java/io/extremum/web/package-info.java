/** The routes. */
@NullMarked
package io.extremum.web;

import org.jspecify.annotations.NullMarked;
