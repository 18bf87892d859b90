package dev.quoin.core.editor.session;

import static dev.quoin.api.QuoinException.refused;

import dev.quoin.api.editor.EditorEvent;
import dev.quoin.api.editor.EditorPath;
import dev.quoin.api.model.Document;
import dev.quoin.core.editor.change.Cursor;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.editor.history.Stacks;
import dev.quoin.core.editor.input.Pasteboard;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** What one client of a document has for itself. Only transactions change it. */
final class Client {
    final Session session;
    final ClientEditor editor;
    final Listeners listeners;
    final Pasteboard pasteboard = new Pasteboard();
    final CursorTrail trail = new CursorTrail();
    Stacks stacks = new Stacks();
    volatile Cursor cursor = Cursor.NOWHERE;

    private EditorPath announcedPath = EditorPath.NONE;
    private volatile boolean closed;

    Client(Session session) {
        this.session = session;
        this.listeners = new Listeners(session.engine.registry());
        this.editor = new ClientEditor(this);
    }

    <R> R call(Function<Transaction, R> body) {
        return work(work -> body.apply(work.transaction()));
    }

    <R> R work(Function<Work, R> body) {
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
        stacks.forgetOldSteps(session.log);
        pasteboard.forgetOldCut(session.log);
        EditorPath path = moved.toPath(document);
        if (!path.equals(announcedPath)) {
            announcedPath = path;
            events.add(new EditorEvent.PathChange(path));
        }
    }

    /** Leaves the old stacks to a transaction that was given up, which may still change them. */
    void forgetHistory() {
        stacks = new Stacks();
        trail.clear();
        pasteboard.forgetCut();
    }

    void close() {
        closed = true;
        listeners.clear();
        session.leave(this);
    }
}
