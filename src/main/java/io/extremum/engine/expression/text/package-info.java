/** The formula language: parses text, resolves its names in a scope, and writes sums and families out into a graph. */
@NullMarked
package io.extremum.engine.expression.text;

import org.jspecify.annotations.NullMarked;
