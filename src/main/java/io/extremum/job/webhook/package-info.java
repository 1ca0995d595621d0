/** Signed, retried calls that tell a client that its job has ended. */
@NullMarked
package io.extremum.job.webhook;

import org.jspecify.annotations.NullMarked;
