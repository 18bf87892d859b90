package dev.quoin.store.database;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;

/** Commits the edits that queue up behind SQLite's one writer together, so that they share a wait for the disk. */
final class GroupCommit {
    private static final class Edit<T> {
        final Function<Sql, T> work;
        final CompletableFuture<T> outcome = new CompletableFuture<>();

        Edit(Function<Sql, T> work) {
            this.work = work;
        }

        /** Returns what tells its caller, once the group is on disk. A refused edit takes no other with it. */
        Runnable run(Sql sql) {
            sql.update("SAVEPOINT edit");
            try {
                T result = work.apply(sql);
                return () -> outcome.complete(result);
            } catch (RuntimeException refusal) {
                if (sql.hasFailed()) {
                    throw refusal;
                }
                sql.update("ROLLBACK TO edit");
                return () -> outcome.completeExceptionally(refusal);
            } finally {
                if (!sql.hasFailed()) {
                    sql.update("RELEASE edit");
                }
            }
        }
    }

    private final Database database;
    private List<Edit<?>> waiting = new ArrayList<>();

    /** Ends with the commit of the group before the one that is gathering. */
    private CompletableFuture<Boolean> earlier = CompletableFuture.completedFuture(true);

    GroupCommit(Database database) {
        this.database = database;
    }

    /** Returns once the work is on disk. The first of a group commits for all. */
    <T> T commit(Function<Sql, T> work) {
        var edit = new Edit<>(work);
        CompletableFuture<Boolean> ahead;
        synchronized (this) {
            ahead = waiting.isEmpty() ? earlier : null;
            waiting.add(edit);
        }
        if (ahead != null) {
            ahead.join();
            commitWaiting();
        }
        try {
            return edit.outcome.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private void commitWaiting() {
        var done = new CompletableFuture<Boolean>();
        List<Edit<?>> group;
        synchronized (this) {
            group = waiting;
            waiting = new ArrayList<>();
            earlier = done;
        }
        try {
            database.write(sql -> group.stream().map(edit -> edit.run(sql)).toList())
                    .forEach(Runnable::run);
        } catch (RuntimeException | Error e) {
            group.forEach(edit -> edit.outcome.completeExceptionally(e));
        } finally {
            done.complete(true);
        }
    }
}
