package dev.quoin.core.editor.change;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.model.Operation;
import org.jspecify.annotations.Nullable;

/**
 * The recorded operations of all of a document's clients, in order. Entries link forward and only the newest is held
 * here, so the log reaches back just as far as someone's undo stack does.
 */
public final class OperationLog {
    public static final class Entry {
        public final long sequence;
        final @Nullable Operation operation;

        @Nullable
        public Entry next;

        /** The later entry that took this one back. */
        @Nullable
        public Entry undoneBy;

        /** The sequence number of the entry that this one took back, or -1. */
        public long undoes = -1;

        private Entry(long sequence, @Nullable Operation operation) {
            this.sequence = sequence;
            this.operation = operation;
        }

        public Operation operation() {
            return requireNonNull(operation);
        }
    }

    public Entry newest = new Entry(0, null);

    /** Equal states mean equal documents, orphans aside. An exact undo returns to an earlier state. */
    public long state;

    public Entry append(Operation operation) {
        var entry = new Entry(newest.sequence + 1, operation);
        newest.next = entry;
        newest = entry;
        state = entry.sequence;
        return entry;
    }

    /** What takes the log back to how it is now. */
    public Runnable savepoint() {
        Entry newestNow = newest;
        long stateNow = state;
        return () -> {
            newestNow.next = null;
            newest = newestNow;
            state = stateNow;
        };
    }
}
