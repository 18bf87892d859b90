package dev.quoin.core.editor;

import static dev.quoin.api.QuoinException.refused;

import dev.quoin.api.editor.EditorEvent;
import dev.quoin.api.editor.EditorPath;
import dev.quoin.api.files.DataInsert;
import dev.quoin.api.model.Document;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** What one client of a document has for itself. Only transactions change it. */
final class Client {
    final Session session;
    final ClientEditor editor;
    final Listeners listeners;
    Deque<Step> undos = new ArrayDeque<>();
    Deque<Step> redos = new ArrayDeque<>();
    volatile Cursor cursor = Cursor.NOWHERE;

    DataInsert clipboard = DataInsert.EMPTY;

    private EditorPath announcedPath = EditorPath.NONE;
    private volatile boolean closed;

    Client(Session session) {
        this.session = session;
        this.listeners = new Listeners(session.service.registry);
        this.editor = new ClientEditor(this);
    }

    <R> R call(Function<Transaction, R> body) {
        if (closed) {
            throw refused("this editor is closed");
        }
        return session.transact(this, body);
    }

    void edit(Consumer<Transaction> body) {
        call(transaction -> {
            body.accept(transaction);
            return true;
        });
    }

    /** Takes in a committed change, and adds the events that it causes here. */
    void advance(Cursor moved, Document document, List<EditorEvent> events) {
        if (!moved.decorations().equals(cursor.decorations())) {
            events.add(new EditorEvent.DecorationsChange());
        }
        if (moved.focused() != cursor.focused()) {
            events.add(moved.focused() ? new EditorEvent.Focus() : new EditorEvent.Blur());
        }
        cursor = moved;
        History.forgetOldSteps(this);
        EditorPath path = moved.toPath(document);
        if (!path.equals(announcedPath)) {
            announcedPath = path;
            events.add(new EditorEvent.PathChange(path));
        }
    }

    /** Leaves the old stacks to a transaction that was given up, which may still change them. */
    void forgetHistory() {
        undos = new ArrayDeque<>();
        redos = new ArrayDeque<>();
    }

    void close() {
        closed = true;
        listeners.clear();
        session.leave(this);
    }
}
