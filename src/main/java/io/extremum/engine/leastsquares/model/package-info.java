/** What the parts of a fit share: residuals, constraints, losses, options and answers. */
@NullMarked
package io.extremum.engine.leastsquares.model;

import org.jspecify.annotations.NullMarked;
