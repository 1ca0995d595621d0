package io.extremum.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.extremum.job.store.Database;
import io.extremum.problem.Solving;
import io.extremum.service.Api;
import io.extremum.service.Examples;
import io.extremum.service.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/**
 * Writes the store of version 1 as SQL: a finished job of every kind, one job in each other state, and a controller. Once version 1 is
 * released, the file is never written again; a later version gets a file of its own.
 */
public final class Version1Store {
    public static final Path FILE = Path.of("src/test/resources/store/version-1.sql");

    /** The running job waits for this file. */
    public static final Path GATE = Path.of("target/version-1-gate");

    /** One step of x + u at the cost x² + u² and a final x², whose law is u = −x / 2. */
    private static final String CONTROLLER = """
            {"states": {"x": {"next": "x + u", "initial": 1}}, "controls": {"u": {}},
             "horizon": {"steps": 1}, "minimize": "total(x^2 + u^2) + final(x^2)"}""";

    private Version1Store() {}

    public static void main(String[] arguments) throws IOException {
        Files.deleteIfExists(GATE);
        try (Service service = Service.start("extremum.workers=1", "extremum.limits.history=2")) {
            Api api = service.api();
            for (String kind : Solving.KINDS.names()) {
                api.with("Idempotency-Key", kind)
                        .post(
                                "/v1/jobs/" + kind + "?wait=100",
                                Examples.smallest(kind).submission())
                        .text("/result/status");
            }
            api.post("/v1/controllers", CONTROLLER).text("/id");
            String earlier = api.post(
                            "/v1/jobs/lp?wait=100", Examples.smallest("lp").submission())
                    .text("/id");
            api.probe("?wait=100", "{'bytes': 1e15}");
            api.awaitRunning(api.probe("", "{'gate': '" + GATE + "'}").job());
            api.post(
                    api.post("/v1/jobs/qp", Examples.smallest("qp").submission())
                                    .job() + "/cancel",
                    "");
            api.post(
                            "/v1/jobs/lp?tolerance=1e-7&warmStart=" + earlier,
                            Examples.smallest("lp").submission())
                    .job();
            Database database = service.context().getBean(Database.class);
            Files.createDirectories(FILE.getParent());
            Files.write(FILE, database.inTransaction(() -> dump(database)));
        }
    }

    private static List<String> dump(Database database) {
        List<String> statements = new ArrayList<>(List.of("-- A SQLite store of version 1, written by Version1Store."));
        database.sql("select sql || ';' from sqlite_master where sql is not null and name not like 'sqlite%'")
                .query(row -> {
                    statements.add(row.getString(1));
                });
        for (String table : database.sql(
                        "select name from sqlite_master where type = 'table' and name not like 'sqlite%'")
                .query(String.class)
                .list()) {
            statements.addAll(database.sql("select * from " + table)
                    .query((row, index) -> "insert into " + table + " values (" + literals(row) + ");")
                    .list());
        }
        return statements;
    }

    private static String literals(ResultSet row) throws SQLException {
        List<String> literals = new ArrayList<>();
        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
            Object value = row.getObject(column);
            if (value instanceof byte[] bytes) {
                String text = new String(bytes, UTF_8);
                boolean plain =
                        text.indexOf('\0') < 0 && text.indexOf('\r') < 0 && Arrays.equals(text.getBytes(UTF_8), bytes);
                literals.add(
                        plain
                                ? "cast(" + quoted(text) + " as blob)"
                                : "x'" + HexFormat.of().formatHex(bytes) + "'");
            } else {
                literals.add(value instanceof String text ? quoted(text) : String.valueOf(value));
            }
        }
        return String.join(", ", literals);
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }
}
