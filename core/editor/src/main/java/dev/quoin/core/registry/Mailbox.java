package dev.quoin.core.registry;

import static dev.quoin.api.QuoinException.refused;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One listener's events, which it hears in order and one at a time. A listener that hangs or falls far behind is
 * dropped, since its events would otherwise fill the heap.
 */
public final class Mailbox<T> {
    private static final String TASK = "a listener";
    private static final int MOST_WAITING = 100_000;

    /** How the listener is run. */
    enum Delivery {
        /** The host's own: on the sender's thread, and never dropped. */
        TRUSTED,
        /** An embedding program's: on the sender's thread. */
        DIRECT,
        /** A bundle's: on another thread, so that no sender waits for it. */
        APART
    }

    private record Letter<T>(T event, long posted) {}

    private final Guarded<Consumer<? super T>> listener;
    private final Delivery delivery;
    private final Supervisor supervisor;
    private final Queue<Letter<T>> waiting = new ArrayDeque<>();
    private boolean delivering;
    private boolean closed;

    Mailbox(
            Consumer<? super T> listener,
            String provider,
            @Nullable ClassLoader loader,
            Delivery delivery,
            Supervisor supervisor) {
        this.listener = new Guarded<>(listener, "", provider, loader, supervisor);
        this.delivery = delivery;
        this.supervisor = supervisor;
    }

    /** Queues an event. It runs none of the listener's code, so it may be called under a lock. */
    public synchronized void post(T event) {
        if (!closed && delivery != Delivery.TRUSTED && isHopeless()) {
            listener.fault(TASK, refused("it fell " + waiting.size() + " events behind, and hears no more"));
            close();
        }
        if (!closed) {
            waiting.add(new Letter<>(event, System.nanoTime()));
        }
    }

    /** Hands over what is queued, unless another thread is doing so. */
    public void deliver() {
        synchronized (this) {
            if (delivering || waiting.isEmpty()) {
                return;
            }
            delivering = true;
        }
        if (delivery != Delivery.APART) {
            drain();
            return;
        }
        try {
            supervisor.threads.execute(this::drain);
        } catch (RejectedExecutionException hostIsStopping) {
            close();
        }
    }

    public synchronized void close() {
        closed = true;
        waiting.clear();
    }

    synchronized boolean isClosed() {
        return closed;
    }

    /** Posts and delivers. The host's own listeners hear of it before this returns, whoever else is telling them. */
    void send(T event) {
        if (delivery == Delivery.TRUSTED) {
            tell(event);
        } else {
            post(event);
            deliver();
        }
    }

    void closeIfFrom(String provider) {
        if (listener.retireIfFrom(provider)) {
            close();
        }
    }

    private boolean isHopeless() {
        Letter<T> oldest = waiting.peek();
        return listener.isBanned(TASK)
                || waiting.size() >= MOST_WAITING
                || (oldest != null && System.nanoTime() - oldest.posted() > 3 * supervisor.timeout.toNanos());
    }

    private void drain() {
        for (Letter<T> letter = next(); letter != null; letter = next()) {
            tell(letter.event());
        }
    }

    private void tell(T event) {
        if (delivery == Delivery.APART) {
            listener.attempt(TASK, () -> {
                listener.spec().accept(event);
                return true;
            });
            return;
        }
        try {
            listener.spec().accept(event);
        } catch (Throwable failure) {
            listener.fault(TASK, failure);
        }
    }

    private synchronized @Nullable Letter<T> next() {
        if (listener.isBanned(TASK)) {
            close();
        }
        delivering = !waiting.isEmpty();
        return waiting.poll();
    }
}
