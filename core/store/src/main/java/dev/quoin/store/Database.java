package dev.quoin.store;

import dev.quoin.api.Subscription;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;

/** Transactions on SQLite or PostgreSQL. */
public abstract class Database implements AutoCloseable {
    /** The right to edit one document, which no other node has meanwhile. */
    interface Turn extends Subscription {
        <T> T read(Function<Sql, T> work);

        /** Commits work that touches this document alone. That is the last use of the turn. */
        <T> T commit(Function<Sql, T> work);
    }

    /** Told after a commit that leaves a drop behind its document. */
    final List<Runnable> staleDropListeners = new CopyOnWriteArrayList<>();

    final Notices notices = new Notices();
    final BundleProgress bundles = new BundleProgress(notices);

    /** Connects, and brings the schema up to date. */
    static Database open(String url) {
        Database database =
                url.startsWith(PostgresDatabase.PREFIX) ? PostgresDatabase.connect(url) : SqliteDatabase.connect(url);
        try {
            database.change(sql -> Migrations.apply(sql, database));
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** Whether other nodes may write too. */
    abstract boolean isShared();

    /** A script of the schema in this database's dialect. */
    abstract String script(String name);

    /** Runs queries that all see the same state. */
    abstract <T> T read(Function<Sql, T> work);

    /** Commits all of the work or none of it, while nothing else writes on any node. */
    abstract <T> T write(Function<Sql, T> work);

    /** As {@link #write}, for work that leaves the existing documents and files alone, so that edits can go on. */
    abstract <T> T add(Function<Sql, T> work);

    abstract Turn turn(String documentId);

    /** Keeps other nodes from changing the set of bundles until it is closed. */
    abstract Subscription lockBundles();

    void change(Consumer<Sql> work) {
        write(sql -> {
            work.accept(sql);
            return true;
        });
    }

    @Override
    public abstract void close();
}
