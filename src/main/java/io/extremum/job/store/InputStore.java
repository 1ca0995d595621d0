package io.extremum.job.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.extremum.job.model.Input;
import io.extremum.problem.EarlierJob;
import io.extremum.problem.Submission;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.stereotype.Component;

/** Keeps what was submitted, byte for byte. */
@Component
@DependsOnDatabaseInitialization
public final class InputStore {
    /** A body's name is its kind; a part's and an option's are their own. */
    private enum Role {
        BODY,
        PART,
        OPTION,
        WARM_BODY,
        WARM_RESULT
    }

    private record Row(Role role, String name, byte[] content) {}

    private final Database database;

    public InputStore(Database database) {
        this.database = database;
    }

    public void insert(String id, Input input) {
        Submission submission = input.submission();
        insert(id, Role.BODY, submission.kind(), submission.body());
        submission.parts().forEach((name, content) -> insert(id, Role.PART, name, content));
        submission.query().forEach((name, value) -> insert(id, Role.OPTION, name, value.getBytes(UTF_8)));
        input.warmStart().ifPresent(earlier -> {
            insert(id, Role.WARM_BODY, earlier.kind(), earlier.body());
            insert(id, Role.WARM_RESULT, earlier.kind(), earlier.resultJson());
        });
    }

    public Optional<Input> find(String id) {
        List<Row> rows = database.sql("select role, name, content from job_input where job_id = ?")
                .param(id)
                .query((row, index) -> new Row(Role.valueOf(row.getString(1)), row.getString(2), row.getBytes(3)))
                .list();
        Map<String, byte[]> parts = new TreeMap<>();
        Map<String, String> query = new TreeMap<>();
        for (Row row : rows) {
            if (row.role() == Role.PART) {
                parts.put(row.name(), row.content());
            } else if (row.role() == Role.OPTION) {
                query.put(row.name(), new String(row.content(), UTF_8));
            }
        }
        Optional<EarlierJob> warmStart = first(rows, Role.WARM_BODY)
                .flatMap(body -> first(rows, Role.WARM_RESULT)
                        .map(result -> new EarlierJob(body.name(), body.content(), result.content())));
        return first(rows, Role.BODY)
                .map(body -> new Input(new Submission(body.name(), body.content(), parts, query), warmStart));
    }

    private static Optional<Row> first(List<Row> rows, Role role) {
        return rows.stream().filter(row -> row.role() == role).findFirst();
    }

    private void insert(String id, Role role, String name, byte[] content) {
        database.sql("insert into job_input (job_id, role, name, content) values (?, ?, ?, ?)")
                .params(id, role.name(), name, content)
                .update();
    }
}
