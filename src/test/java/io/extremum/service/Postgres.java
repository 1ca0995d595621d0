package io.extremum.service;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.UUID;
import java.util.stream.Stream;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** An empty database on a real PostgreSQL server: in a container where there is Docker, from embedded binaries otherwise. */
public record Postgres(String name) {
    public static final String USER = "postgres";
    public static final String PASSWORD = "for-tests";

    private static String server;

    public static Postgres newDatabase() {
        Postgres database = new Postgres("d" + UUID.randomUUID().toString().replace("-", ""));
        administer("create database " + database.name);
        return database;
    }

    /** A server of the caller's own, which keeps its data when closed. Port 0 is any free one. */
    public static EmbeddedPostgres embedded(Path folder, int port) {
        try {
            return EmbeddedPostgres.builder()
                    .setDataDirectory(folder)
                    .setCleanDataDirectory(false)
                    .setPort(port)
                    .setPGStartupWait(Duration.ofSeconds(60))
                    .setServerConfig("synchronous_commit", "on")
                    .setServerConfig("listen_addresses", "127.0.0.1")
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String url() {
        return server() + name;
    }

    /** The service's settings for this database, and more. */
    public String[] settings(String... more) {
        return Stream.concat(
                        Stream.of(
                                "spring.datasource.url=" + url(),
                                "spring.datasource.username=" + USER,
                                "spring.datasource.password=" + PASSWORD),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    /** Cuts every connection and refuses new ones. */
    public void goDown() {
        administer("alter database " + name + " allow_connections false");
        administer("select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '" + name + "'");
    }

    public void comeBack() {
        administer("alter database " + name + " allow_connections true");
    }

    private static void administer(String sql) {
        try (Connection connection = DriverManager.getConnection(server() + "postgres", USER, PASSWORD);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Started once; both kinds of server stop when the tests' process does. */
    private static synchronized String server() {
        if (server == null && Docker.isPresent()) {
            PostgreSQLContainer container = new PostgreSQLContainer("postgres:17-alpine")
                    .withUsername(USER)
                    .withPassword(PASSWORD);
            container.start();
            server = "jdbc:postgresql://" + container.getHost() + ":" + container.getFirstMappedPort() + "/";
        } else if (server == null) {
            server = "jdbc:postgresql://127.0.0.1:"
                    + embedded(Service.newFolder(), 0).getPort() + "/";
        }
        return server;
    }
}
