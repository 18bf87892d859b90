package dev.quoin.store;

import static dev.quoin.api.QuoinException.invalid;
import static java.util.Objects.requireNonNull;

import dev.quoin.api.QuoinException;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.EditorEvent;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Props;
import dev.quoin.api.store.Batch;
import dev.quoin.api.store.BatchResult;
import dev.quoin.api.store.Revision;
import dev.quoin.core.spi.Sessions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A stored document in memory: its editing session, the journal that stores each change, and its named clients. */
final class OpenDocument implements AutoCloseable {
    private static final int NAMED_CLIENTS = 64;
    private static final int FURTHEST_BASE = 10_000;

    private record Settled(Batch batch, RevisionRows.Answer answer) {}

    /** Hands a batch's answer to the journal, which the session calls next on the same thread. */
    private static final ThreadLocal<@Nullable Settled> SETTLED = new ThreadLocal<>();

    final ChangeFeed feed;
    private final Database database;
    private final Sessions sessions;
    private final String id;
    private final AtomicLong weight = new AtomicLong();
    private final Map<String, Editor> clients = new LinkedHashMap<>(16, 0.75f, true);
    private final Editor anchor;
    private volatile Revision latest;

    OpenDocument(Database database, Sessions sessions, String id) {
        this.database = database;
        this.sessions = sessions;
        this.id = id;
        this.feed = new ChangeFeed(database, id);
        this.latest = database.read(sql -> {
            long revision = DocumentRow.live(sql, id).revision();
            BlockRows.Loaded loaded = new BlockRows(sql, id).load();
            weight.set(loaded.weight());
            return new Revision(revision, loaded.document());
        });
        this.anchor = sessions.open(latest.content(), this::commit);
        anchor.on(EditorEvent.Change.class, change -> feed.deliver());
    }

    long weight() {
        return weight.get();
    }

    Revision latest() {
        // Asking the editor makes it catch up with the registry.
        anchor.getEditorValue();
        return latest;
    }

    Editor join() {
        return anchor.join();
    }

    /** Returns the revision that holds the new content. */
    long replace(Document content, OptionalLong expected) {
        var revision = new AtomicLong();
        try (Editor editor = join()) {
            sessions.batch(
                    editor,
                    () -> {
                        if (expected.isPresent() && expected.getAsLong() != latest.number()) {
                            throw stale(
                                    "the document is at revision " + latest.number() + ", not " + expected.getAsLong());
                        }
                        editor.setEditorValue(content);
                    },
                    operations -> revision.set(revisionAfter(operations)));
        }
        return revision.get();
    }

    BatchResult execute(Batch batch) {
        if (batch.client().isPresent()) {
            return execute(batch, client(batch.client().get()));
        }
        try (Editor editor = join()) {
            return execute(batch, editor);
        }
    }

    private BatchResult execute(Batch batch, Editor editor) {
        var answer = new AtomicReference<RevisionRows.Answer>();
        List<@Nullable Object> results = new ArrayList<>();
        try {
            sessions.batch(
                    editor,
                    () -> database.read(sql -> new RevisionRows(sql, id).earlierAnswer(batch))
                            .ifPresentOrElse(answer::set, () -> run(batch, editor, results)),
                    operations -> {
                        if (answer.get() == null) {
                            answer.set(settle(batch, results, operations));
                        }
                    });
        } finally {
            SETTLED.remove();
        }
        return requireNonNull(answer.get());
    }

    private RevisionRows.Answer settle(Batch batch, List<@Nullable Object> results, List<Operation> operations) {
        var answer = new RevisionRows.Answer(
                revisionAfter(operations), Collections.unmodifiableList(results), List.copyOf(operations));
        if (!operations.isEmpty()) {
            SETTLED.set(new Settled(batch, answer));
        } else if (batch.requestId().isPresent()) {
            database.change(sql -> new RevisionRows(sql, id).remember(batch, answer));
        }
        return answer;
    }

    private void run(Batch batch, Editor editor, List<@Nullable Object> results) {
        List<Operation> since =
                batch.baseRevision().isPresent() ? since(batch.baseRevision().getAsLong()) : List.of();
        for (Props command : batch.commands()) {
            String which = "command " + (results.size() + 1);
            if (!(command.get("name") instanceof String name)) {
                throw invalid(which + " needs a \"name\"");
            }
            try {
                results.add(sessions.execute(editor, name, command.without("name"), since));
            } catch (QuoinException e) {
                throw new QuoinException(e.kind(), which + " (" + name + "): " + e.getMessage(), e);
            }
        }
    }

    private List<Operation> since(long base) {
        long last = latest.number();
        if (base < 1 || base > last || last - base > FURTHEST_BASE) {
            throw stale(
                    "positions cannot be mapped from revision " + base + " to " + last + ": read the document again");
        }
        return base == last ? List.of() : database.read(sql -> new RevisionRows(sql, id).operations(base, last));
    }

    private long revisionAfter(List<Operation> operations) {
        return latest.number() + (operations.isEmpty() ? 0 : 1);
    }

    private void commit(List<Operation> operations, Document before, Document after) {
        Settled settled = SETTLED.get();
        SETTLED.remove();
        var change = new RevisionRows.Change(
                latest.number() + 1,
                settled == null ? "" : settled.batch().client().orElse(""),
                List.copyOf(operations));
        boolean ofADrop = database.write(sql -> {
            DocumentRow row = DocumentRow.live(sql, id);
            var revisions = new RevisionRows(sql, id);
            weight.addAndGet(revisions.append(row, change));
            new BlockRows(sql, id).apply(row, operations, before, after);
            if (settled != null) {
                revisions.remember(settled.batch(), settled.answer());
            }
            if (!row.owner().isEmpty()) {
                sql.update("INSERT INTO stale_drops (id) VALUES (?) ON CONFLICT DO NOTHING", row.owner());
            }
            return !row.owner().isEmpty();
        });
        latest = new Revision(change.revision(), after);
        feed.add(change);
        if (ofADrop) {
            database.staleDropListeners.forEach(Runnable::run);
        }
    }

    private Editor client(String name) {
        synchronized (clients) {
            Editor known = clients.get(name);
            if (known != null) {
                return known;
            }
        }
        // Joining waits for the document, so it happens outside the lock.
        Editor joined = join();
        synchronized (clients) {
            Editor raced = clients.putIfAbsent(name, joined);
            if (raced != null) {
                joined.close();
                return raced;
            }
            if (clients.size() > NAMED_CLIENTS) {
                Iterator<Editor> eldest = clients.values().iterator();
                eldest.next().close();
                eldest.remove();
            }
            return joined;
        }
    }

    private static QuoinException stale(String message) {
        return new QuoinException(QuoinException.Kind.STALE, message);
    }

    @Override
    public void close() {
        synchronized (clients) {
            clients.values().forEach(Editor::close);
        }
        anchor.close();
    }
}
