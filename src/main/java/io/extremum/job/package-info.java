/** The life of a job, from its submission to its expiry. No kind is known here by name. */
@NullMarked
package io.extremum.job;

import org.jspecify.annotations.NullMarked;
