package io.extremum.job.store;

import io.extremum.job.model.HistoryLine;
import io.extremum.problem.json.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.stereotype.Component;

/** Keeps histories in batches of lines. */
@Component
@DependsOnDatabaseInitialization
public final class HistoryStore {
    private final Database database;

    public HistoryStore(Database database) {
        this.database = database;
    }

    /** Writing from the same position again replaces the batch, so a write of unknown outcome can be repeated. */
    public void append(String id, int position, List<HistoryLine> lines) {
        if (!lines.isEmpty()) {
            database.sql("""
                            insert into job_history (job_id, first_line, end_line, lines) values (?, ?, ?, ?)
                            on conflict (job_id, first_line) do update set end_line = excluded.end_line, lines = excluded.lines""")
                    .params(id, position, position + lines.size(), Json.write(lines))
                    .update();
        }
    }

    public List<HistoryLine> from(String id, int position) {
        List<HistoryLine> lines = new ArrayList<>();
        database.sql("select first_line, lines from job_history where job_id = ? and end_line > ? order by first_line")
                .params(id, position)
                .query(row -> {
                    HistoryLine[] batch = Json.readLeniently(row.getBytes(2), HistoryLine[].class, "");
                    lines.addAll(Arrays.asList(batch).subList(Math.max(0, position - row.getInt(1)), batch.length));
                });
        return lines;
    }

    public void clear(String id) {
        database.sql("delete from job_history where job_id = ?").param(id).update();
    }
}
