/** The database: SQLite in a data folder, or PostgreSQL shared by replicas. */
@NullMarked
package io.extremum.job.store;

import org.jspecify.annotations.NullMarked;
