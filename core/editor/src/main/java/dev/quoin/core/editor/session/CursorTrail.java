package dev.quoin.core.editor.session;

import dev.quoin.core.editor.change.Cursor;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Where a client's cursor was before others' latest changes, which a stale batch from that client has not seen. */
final class CursorTrail {
    private static final int LONGEST = 64;

    /** A cursor, until the log went past this sequence number. */
    private record Held(long until, Cursor cursor) {}

    private final Deque<Held> held = new ArrayDeque<>();

    /** The trail tells nothing of the time before this. */
    private long since;

    private long lastEdit = -1;

    /** Notes a change that began at a sequence number, and the cursor before it. */
    void note(boolean own, Cursor before, long sequence, boolean edits) {
        if (own) {
            held.clear();
            since = edits ? sequence + 1 : sequence;
            lastEdit = edits ? sequence : lastEdit;
        } else if (before.selection() != null) {
            held.addLast(new Held(sequence, before));
            if (held.size() > LONGEST) {
                since = held.removeFirst().until() + 1;
            }
        }
    }

    void clear() {
        held.clear();
        since = 0;
        lastEdit = -1;
    }

    Optional<Cursor> at(long sequence) {
        return sequence < since
                ? Optional.empty()
                : held.stream()
                        .filter(each -> each.until() >= sequence)
                        .findFirst()
                        .map(Held::cursor);
    }

    /** Whether the client's cursor may be in text that it has made itself since then. */
    boolean hasEditedSince(long sequence) {
        return lastEdit >= sequence;
    }
}
