/** The types that the parts of the job layer share. */
@NullMarked
package io.extremum.job.model;

import org.jspecify.annotations.NullMarked;
