/** The durable queue and its workers. */
@NullMarked
package io.extremum.job.queue;

import org.jspecify.annotations.NullMarked;
