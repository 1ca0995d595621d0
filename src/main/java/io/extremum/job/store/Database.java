package io.extremum.job.store;

import com.github.kagkarlsson.scheduler.jdbc.JdbcCustomization;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.jdbc.SqliteJdbcCustomization;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.Properties;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** The store's connections, and the little in which its two engines differ. */
public final class Database implements AutoCloseable {
    private static final String SQLITE_OPTIONS =
            "?journal_mode=WAL&synchronous=FULL&busy_timeout=10000&transaction_mode=IMMEDIATE&foreign_keys=on&journal_size_limit=67108864";
    private static final Set<Integer> SQLITE_OUTAGES = Set.of(
            SQLiteErrorCode.SQLITE_BUSY.code,
            SQLiteErrorCode.SQLITE_FULL.code,
            SQLiteErrorCode.SQLITE_IOERR.code,
            SQLiteErrorCode.SQLITE_CANTOPEN.code);

    private final HikariDataSource pool;
    private final @Nullable FileChannel folderLock;
    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;

    private Database(HikariDataSource pool, @Nullable FileChannel folderLock) {
        this.pool = pool;
        this.folderLock = folderLock;
        this.jdbc = JdbcClient.create(pool);
        this.transactions = new TransactionTemplate(new JdbcTransactionManager(pool));
        pool.setPoolName("store");
    }

    /** A store that this process alone may use. */
    public static Database sqlite(Path folder) {
        FileChannel lock = lock(folder);
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl("jdbc:sqlite:" + folder.resolve("extremum.db").toUri() + SQLITE_OPTIONS);
        // SQLite has one writer, and makes the others sleep and retry. A line for one connection is faster and fair.
        pool.setMaximumPoolSize(1);
        return new Database(pool, lock);
    }

    public static Database postgres(String url, @Nullable String user, @Nullable String password, int connections) {
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new IllegalArgumentException(
                    "spring.datasource.url must have the form jdbc:postgresql://HOST:PORT/DATABASE; leave it out for SQLite in extremum.data-dir");
        }
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(url);
        pool.setUsername(user);
        pool.setPassword(password);
        pool.setMaximumPoolSize(connections);
        pool.setConnectionTimeout(3000);
        pool.setValidationTimeout(1000);
        pool.addDataSourceProperty("connectTimeout", "5");
        pool.addDataSourceProperty("socketTimeout", "60");
        pool.addDataSourceProperty("tcpKeepAlive", "true");
        pool.addDataSourceProperty("ApplicationName", "extremum");
        // A replica that is paused inside a transaction must not keep its job's row locked for good.
        pool.setConnectionInitSql("set idle_in_transaction_session_timeout = '30s'");
        return new Database(pool, null);
    }

    private static FileChannel lock(Path folder) {
        try {
            Files.createDirectories(folder);
            FileChannel file =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!tryLock(file)) {
                file.close();
                throw new IllegalStateException(
                        "another process uses the data folder " + folder + "; several replicas need PostgreSQL");
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to the data folder " + folder + " (extremum.data-dir)", e);
        }
    }

    private static boolean tryLock(FileChannel file) throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        }
    }

    /** Whether a failure is the database's being away or full, which passes, as opposed to a fault in a statement. */
    public static boolean isOutage(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLiteException sqlite) {
                return SQLITE_OUTAGES.contains(sqlite.getResultCode().code & 0xFF);
            }
            // The classes of connection, rollback, resources and operator's intervention; a read-only standby; an
            // idle transaction that was ended.
            if (cause instanceof SQLException sql
                    && (sql instanceof SQLTransientException
                            || "Connection is closed".equals(sql.getMessage())
                            || String.valueOf(sql.getSQLState()).matches("(08|40|53|57|58)...|25006|25P03"))) {
                return true;
            }
        }
        return false;
    }

    /** Whether other replicas may use this store too. */
    public boolean isShared() {
        return folderLock == null;
    }

    public HikariDataSource dataSource() {
        return pool;
    }

    public JdbcClient.StatementSpec sql(String statement) {
        return jdbc.sql(statement);
    }

    /** The suffix of a select that keeps its rows until the transaction ends. SQLite's transactions exclude each other. */
    public String forUpdate() {
        return isShared() ? " for update" : "";
    }

    public JdbcCustomization schedulerDialect() {
        return isShared() ? new PostgreSqlJdbcCustomization(false, false) : new SqliteJdbcCustomization();
    }

    public <T> T inTransaction(Supplier<T> work) {
        return transactions.execute(status -> work.get());
    }

    /** A connection outside the pool, for listening. */
    Connection openOwnConnection() throws SQLException {
        Properties properties = new Properties();
        properties.putAll(pool.getDataSourceProperties());
        if (pool.getUsername() != null) {
            properties.put("user", pool.getUsername());
        }
        if (pool.getPassword() != null) {
            properties.put("password", pool.getPassword());
        }
        return DriverManager.getConnection(pool.getJdbcUrl(), properties);
    }

    @Override
    public void close() throws IOException {
        pool.close();
        if (folderLock != null) {
            folderLock.close();
        }
    }
}
