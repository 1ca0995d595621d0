/** The routes of the jobs page and the report; their HTML, styles and scripts are in {@code static/ui}. */
@NullMarked
package io.extremum.web.page;

import org.jspecify.annotations.NullMarked;
