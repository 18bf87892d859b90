package dev.quoin.store.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.quoin.api.Subscription;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import javax.sql.DataSource;

/** A pool of connections, and transactions on them. */
final class Pool implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    /** Closing it takes back whatever was not committed. */
    final class Transaction implements Subscription {
        final Sql sql;
        private final Connection connection;
        private final AtomicBoolean closed = new AtomicBoolean();
        private boolean committed;

        private Transaction(Connection connection) {
            this.connection = connection;
            this.sql = new Sql(connection, dialect, statementsAtOnce);
        }

        <T> T commit(Function<Sql, T> work) {
            T result = work.apply(sql);
            sql.flush();
            try {
                connection.commit();
            } catch (SQLException e) {
                throw sql.failed(e);
            }
            committed = true;
            return result;
        }

        @Override
        public void close() {
            // After a full disk SQLite has ended the transaction unknown to the driver, so a new connection is safest.
            if (!closed.getAndSet(true) && (sql.hasFailed() || !release())) {
                source.evictConnection(connection);
            }
        }

        private boolean release() {
            try {
                if (!committed) {
                    connection.rollback();
                }
                connection.close();
                return true;
            } catch (SQLException broken) {
                return false;
            }
        }
    }

    private final HikariDataSource source;
    private final Dialect dialect;
    private final int statementsAtOnce;

    /** Makes a first connection, and throws the reason if it cannot. */
    Pool(HikariConfig config, Dialect dialect, int statementsAtOnce) {
        this.statementsAtOnce = statementsAtOnce;
        config.setMinimumIdle(1);
        config.setAutoCommit(false);
        config.setConnectionTimeout(PATIENCE.toMillis());
        this.source = new HikariDataSource(config);
        this.dialect = dialect;
    }

    static HikariConfig of(String name, DataSource source, int connections) {
        var config = new HikariConfig();
        config.setPoolName(name);
        config.setDataSource(source);
        config.setMaximumPoolSize(connections);
        return config;
    }

    Transaction begin() {
        try {
            return new Transaction(source.getConnection());
        } catch (SQLException e) {
            throw Sql.failure(e.getCause() instanceof SQLException cause ? cause : e);
        }
    }

    <T> T transact(Function<Sql, T> work) {
        try (Transaction transaction = begin()) {
            return transaction.commit(work);
        }
    }

    /** Drops the present connections, which an outage may have broken. */
    void renew() {
        source.getHikariPoolMXBean().softEvictConnections();
    }

    @Override
    public void close() {
        source.close();
    }
}
