package dev.quoin.core.editor;

import dev.quoin.api.editor.EditorEvent;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;

/** Delivers a document's events in order and outside its lock, also when a listener edits in turn. */
final class EventQueue {
    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean delivering = new AtomicBoolean();

    void add(Listeners listeners, EditorEvent event) {
        if (!listeners.isEmpty()) {
            waiting.add(() -> listeners.emit(event));
        }
    }

    void deliver() {
        while (!waiting.isEmpty() && delivering.compareAndSet(false, true)) {
            try {
                for (Runnable next = waiting.poll(); next != null; next = waiting.poll()) {
                    next.run();
                }
            } finally {
                delivering.set(false);
            }
        }
    }
}
