/** Who gets in, and how often. */
@NullMarked
package io.extremum.web.security;

import org.jspecify.annotations.NullMarked;
