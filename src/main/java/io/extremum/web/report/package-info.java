/** A result as tables and plots. */
@NullMarked
package io.extremum.web.report;

import org.jspecify.annotations.NullMarked;
