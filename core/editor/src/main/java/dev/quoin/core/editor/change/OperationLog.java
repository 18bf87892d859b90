package dev.quoin.core.editor.change;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.model.Operation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The operations of all of a document's clients, in order. Entries link forward and only the newest is held here, so
 * the log reaches back just as far as someone's undo stack does.
 */
public final class OperationLog {
    public static final class Entry {
        public final long sequence;
        private final @Nullable Linked linked;
        private @Nullable Entry next;

        private Entry(long sequence, @Nullable Linked linked) {
            this.sequence = sequence;
            this.linked = linked;
        }

        public Operation operation() {
            return requireNonNull(linked).operation();
        }

        /** The entries after this one that are no conversions. */
        public List<Entry> laterEdits() {
            List<Entry> edits = new ArrayList<>();
            for (Entry entry = next; entry != null; entry = entry.next) {
                if (!requireNonNull(entry.linked).link().converts()) {
                    edits.add(entry);
                }
            }
            return edits;
        }

        /** This operation and all that have followed it. */
        public List<Linked> onwards() {
            List<Linked> all = new ArrayList<>();
            for (Entry entry = this; entry != null; entry = entry.next) {
                all.add(requireNonNull(entry.linked));
            }
            return all;
        }
    }

    public Entry newest = new Entry(0, null);

    /** Equal states mean equal documents, conversions aside. An exact undo returns to an earlier state. */
    public long state;

    /** The sequence number of the latest conversion. */
    public long lastConversion;

    Entry append(Linked linked) {
        var entry = new Entry(newest.sequence + 1, linked);
        newest.next = entry;
        newest = entry;
        if (linked.link().converts()) {
            lastConversion = entry.sequence;
        } else {
            state = entry.sequence;
        }
        return entry;
    }

    /** What takes the log back to how it is now. */
    Runnable savepoint() {
        Entry newestNow = newest;
        long stateNow = state;
        long lastConversionNow = lastConversion;
        return () -> {
            newestNow.next = null;
            newest = newestNow;
            state = stateNow;
            lastConversion = lastConversionNow;
        };
    }
}
