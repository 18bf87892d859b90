package dev.quoin.http.spi;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The events that one listener has not taken yet, under a bound of its own and one for all listeners together. */
final class Backlog {
    private static final int MOST_BYTES = 1 << 20;
    private static final long MOST_BYTES_OF_ALL = Runtime.getRuntime().maxMemory() / 16;
    private static final int WORTH_SHARING = 1 << 16;
    private static final AtomicLong BYTES_OF_ALL = new AtomicLong();

    private static volatile WeakReference<byte @Nullable []> lastLarge = new WeakReference<>(null);

    private final Queue<byte[]> events = new ArrayDeque<>();
    private long bytes;

    /** Returns false if the listener is now too far behind. One event is never too much, however large. */
    boolean add(byte[] event) {
        events.add(event.length < WORTH_SHARING ? event : shared(event));
        bytes += event.length;
        long ofAll = BYTES_OF_ALL.addAndGet(event.length);
        return events.size() == 1 || (bytes <= MOST_BYTES && ofAll <= MOST_BYTES_OF_ALL);
    }

    byte @Nullable [] poll() {
        byte[] next = events.poll();
        if (next != null) {
            bytes -= next.length;
            BYTES_OF_ALL.addAndGet(-next.length);
        }
        return next;
    }

    boolean isEmpty() {
        return events.isEmpty();
    }

    void clear() {
        BYTES_OF_ALL.addAndGet(-bytes);
        bytes = 0;
        events.clear();
    }

    /** A large change goes to each of a document's listeners in turn, and one copy serves them all. */
    private static byte[] shared(byte[] event) {
        byte[] last = lastLarge.get();
        if (last != null && Arrays.equals(last, event)) {
            return last;
        }
        lastLarge = new WeakReference<>(event);
        return event;
    }
}
