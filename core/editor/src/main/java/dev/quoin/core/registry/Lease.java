package dev.quoin.core.registry;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.Subscription;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One piece of work's use of a snapshot. A bundle that stops waits for it, since its classes may go next. */
public final class Lease implements Subscription {
    /** Counted from the work's start, so that work which hangs holds nothing up for long. */
    private static final Duration TERM = Duration.ofSeconds(3);

    private final Set<Lease> held;
    private final Thread thread = Thread.currentThread();
    private final long expires = System.nanoTime() + TERM.toNanos();
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile @Nullable RegistrySnapshot snapshot;

    Lease(Set<Lease> held, Supplier<RegistrySnapshot> latest) {
        this.held = held;
        // Listed before the snapshot is taken, or a bundle could stop in between and miss it.
        held.add(this);
        snapshot = latest.get();
    }

    public RegistrySnapshot snapshot() {
        return requireNonNull(snapshot);
    }

    void awaitIfUsing(String provider) {
        RegistrySnapshot taken = snapshot;
        try {
            if (thread != Thread.currentThread() && (taken == null || taken.hasCodeOf(provider))) {
                var unused = ended.await(expires - System.nanoTime(), TimeUnit.NANOSECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        held.remove(this);
        ended.countDown();
    }
}
