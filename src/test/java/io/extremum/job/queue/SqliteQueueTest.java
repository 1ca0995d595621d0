package io.extremum.job.queue;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.extremum.job.store.Database;
import io.extremum.service.Service;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SqliteQueueTest extends QueueContract {
    private final Path folder = Service.newFolder().resolve("a folder? with #odd %characters");

    @Override
    Database open() {
        return Database.sqlite(folder);
    }

    @Test
    void aDataFolderServesOneProcess() {
        assertThatThrownBy(this::open).hasMessageContaining("several replicas need PostgreSQL");
    }
}
