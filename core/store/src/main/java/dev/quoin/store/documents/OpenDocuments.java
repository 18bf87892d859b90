package dev.quoin.store.documents;

import dev.quoin.api.Subscription;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps each document open at most once. Of those that nobody holds, the least recently used are closed. */
final class OpenDocuments implements AutoCloseable {
    private static final int MOST_OPEN = 256;

    /** A document takes several times the length of its JSON. */
    private static final long MOST_WEIGHT = Runtime.getRuntime().maxMemory() / 32;

    private static final class Slot {
        int holders;
        volatile @Nullable OpenDocument document;

        long weight() {
            OpenDocument open = document;
            return open == null ? 0 : open.weight();
        }

        void close() {
            OpenDocument open = document;
            if (open != null) {
                open.close();
            }
        }
    }

    /** Keeps a document open until it is closed. */
    final class Hold implements Subscription {
        final OpenDocument document;
        private final Slot slot;
        private final AtomicBoolean released = new AtomicBoolean();

        private Hold(Slot slot, OpenDocument document) {
            this.slot = slot;
            this.document = document;
        }

        @Override
        public void close() {
            if (!released.getAndSet(true)) {
                release(slot);
            }
        }
    }

    private final Function<String, OpenDocument> opener;
    private final Map<String, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

    OpenDocuments(Function<String, OpenDocument> opener) {
        this.opener = opener;
    }

    Hold hold(String id) {
        Slot slot;
        synchronized (this) {
            slot = slots.computeIfAbsent(id, absent -> new Slot());
            slot.holders++;
        }
        try {
            synchronized (slot) {
                OpenDocument document = slot.document;
                if (document == null) {
                    document = opener.apply(id);
                    slot.document = document;
                }
                return new Hold(slot, document);
            }
        } catch (RuntimeException | Error e) {
            release(slot);
            throw e;
        }
    }

    /** The document, if it is open and someone holds it. */
    synchronized Optional<OpenDocument> held(String id) {
        return Optional.ofNullable(slots.get(id))
                .filter(slot -> slot.holders > 0)
                .map(slot -> slot.document);
    }

    synchronized List<String> heldIds() {
        return slots.entrySet().stream()
                .filter(slot -> slot.getValue().holders > 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Closes a document now, unless someone holds it. */
    synchronized void evict(String id) {
        Slot slot = slots.get(id);
        if (slot != null && slot.holders == 0) {
            slots.remove(id);
            slot.close();
        }
    }

    private synchronized void release(Slot released) {
        released.holders--;
        long weight = slots.values().stream().mapToLong(Slot::weight).sum();
        Iterator<Slot> eldestFirst = slots.values().iterator();
        while ((slots.size() > MOST_OPEN || weight > MOST_WEIGHT) && eldestFirst.hasNext()) {
            Slot slot = eldestFirst.next();
            if (slot.holders == 0 && slot != released) {
                weight -= slot.weight();
                eldestFirst.remove();
                slot.close();
            }
        }
    }

    @Override
    public synchronized void close() {
        slots.values().forEach(Slot::close);
        slots.clear();
    }
}
