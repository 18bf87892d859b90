package dev.quoin.store;

import static dev.quoin.api.QuoinException.invalid;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.quoin.api.QuoinException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** The connection pool, and transactions on it. */
public final class Database implements AutoCloseable {
    private static final int CONNECTIONS = 8;
    private static final int BUSY_MILLIS = 30_000;

    /** Told after a commit that leaves a drop behind its document. */
    final List<Runnable> staleDropListeners = new CopyOnWriteArrayList<>();

    private final HikariDataSource pool;

    /** SQLite has one writer at a time. Queueing here is fair, which its own busy loop is not. */
    private final ReentrantLock writer = new ReentrantLock(true);

    private Database(HikariDataSource pool) {
        this.pool = pool;
    }

    /** Connects, and brings the schema up to date. */
    static Database open(String url) {
        if (!url.startsWith("jdbc:sqlite:") || url.contains(":memory:") || url.equals("jdbc:sqlite:")) {
            throw invalid("the database must be an SQLite file, given as jdbc:sqlite:PATH");
        }
        var sqlite = new SQLiteConfig();
        sqlite.setJournalMode(SQLiteConfig.JournalMode.WAL);
        sqlite.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        sqlite.setBusyTimeout(BUSY_MILLIS);
        sqlite.setGetGeneratedKeys(false);
        var source = new SQLiteDataSource(sqlite);
        source.setUrl(url);
        var config = new HikariConfig();
        config.setPoolName("quoin");
        config.setDataSource(source);
        config.setMaximumPoolSize(CONNECTIONS);
        config.setMinimumIdle(1);
        config.setAutoCommit(false);
        Database database;
        try {
            database = new Database(new HikariDataSource(config));
        } catch (RuntimeException e) {
            throw new QuoinException(
                    QuoinException.Kind.UNAVAILABLE,
                    "cannot open " + url + ": "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
                    e);
        }
        try {
            database.change(Migrations::apply);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
        return database;
    }

    /** Runs queries that all see the same state. */
    <T> T read(Function<Sql, T> work) {
        return transact(work);
    }

    /** Commits all of the work or none of it. */
    <T> T write(Function<Sql, T> work) {
        writer.lock();
        try {
            return transact(work);
        } finally {
            writer.unlock();
        }
    }

    void change(Consumer<Sql> work) {
        write(sql -> {
            work.accept(sql);
            return true;
        });
    }

    private <T> T transact(Function<Sql, T> work) {
        try (Connection connection = pool.getConnection()) {
            try {
                T result = work.apply(new Sql(connection));
                connection.commit();
                return result;
            } catch (SQLException | RuntimeException | Error e) {
                // After a full disk SQLite has ended the transaction unknown to the driver, so a new connection is
                // safest.
                if (!(e instanceof QuoinException known) || known.kind() == QuoinException.Kind.UNAVAILABLE) {
                    pool.evictConnection(connection);
                } else {
                    connection.rollback();
                }
                throw e;
            }
        } catch (SQLException e) {
            throw Sql.failure(e);
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
