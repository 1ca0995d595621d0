package io.extremum.job.queue;

import io.extremum.job.store.Database;
import io.extremum.service.Postgres;

class PostgresQueueTest extends QueueContract {
    @Override
    Database open() {
        return Database.postgres(Postgres.newDatabase().url(), Postgres.USER, Postgres.PASSWORD, 8);
    }
}
