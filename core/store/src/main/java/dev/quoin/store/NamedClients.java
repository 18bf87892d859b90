package dev.quoin.store;

import dev.quoin.api.editor.Editor;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A document's clients by name, the least recently used of which are forgotten. */
final class NamedClients implements AutoCloseable {
    private static final int MOST = 64;

    /** A client's cursor at a revision. */
    record Saved(long revision, String cursor) {
        static Optional<Saved> read(Sql sql, String documentId, String client) {
            return sql.first(
                    "SELECT revision, content FROM cursors WHERE document_id = ? AND client = ?",
                    row -> new Saved(row.getLong(1), row.getString(2)),
                    documentId,
                    Sql.key(client));
        }

        void write(Sql sql, String documentId, String client) {
            sql.update("""
                    INSERT INTO cursors (document_id, client, revision, content, created_at) VALUES (?, ?, ?, ?, ?)
                    ON CONFLICT (document_id, client)
                    DO UPDATE SET revision = excluded.revision, content = excluded.content, created_at = excluded.created_at""", documentId, Sql.key(client), revision, cursor, System.currentTimeMillis());
        }
    }

    static final class Client {
        final Editor editor;

        /** What this node last stored for it. If the database has anything else, it has been to another node since. */
        volatile @Nullable Saved saved;

        private Client(Editor editor) {
            this.editor = editor;
        }
    }

    private final Map<String, Client> clients = new LinkedHashMap<>(16, 0.75f, true);

    Client get(String name, Supplier<Editor> join) {
        synchronized (this) {
            Client known = clients.get(name);
            if (known != null) {
                return known;
            }
        }
        // Joining waits for the document, so it happens outside the lock.
        var joined = new Client(join.get());
        synchronized (this) {
            Client raced = clients.putIfAbsent(name, joined);
            if (raced != null) {
                joined.editor.close();
                return raced;
            }
            if (clients.size() > MOST) {
                Iterator<Client> eldest = clients.values().iterator();
                eldest.next().editor.close();
                eldest.remove();
            }
            return joined;
        }
    }

    @Override
    public synchronized void close() {
        clients.values().forEach(client -> client.editor.close());
    }
}
