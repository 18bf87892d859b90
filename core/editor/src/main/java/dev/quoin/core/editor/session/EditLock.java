package dev.quoin.core.editor.session;

import dev.quoin.api.QuoinException;
import dev.quoin.api.Subscription;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The lock on one document. Unlike the JDK's, it can be taken away from a thread that hangs in a plugin. */
final class EditLock {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** Behind an edit that has taken a second, no more than this many wait, so that they leave threads for others. */
    private static final int MOST_BEHIND_A_SLOW_EDIT = 32;

    private static final long SLOW_NANOS = Duration.ofSeconds(1).toNanos();

    private final Set<Thread> ousted = new HashSet<>();
    private volatile @Nullable Thread owner;
    private volatile @Nullable Work running;
    private Subscription turn = () -> {};
    private boolean committing;
    private long takenAt;
    private int waiting;

    boolean isMine() {
        return owner == Thread.currentThread();
    }

    /** The transaction that this thread is in. */
    Optional<Work> work() {
        // Read first, so that a thread which is ousted in between does not get its successor's.
        Work work = running;
        return Optional.ofNullable(isMine() ? work : null);
    }

    synchronized boolean tryTake() {
        if (owner != null || ousted.contains(Thread.currentThread())) {
            return false;
        }
        owner = Thread.currentThread();
        takenAt = System.nanoTime();
        return true;
    }

    synchronized void take() {
        if (ousted.contains(Thread.currentThread())) {
            throw givenUp();
        }
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        waiting++;
        try {
            while (!tryTake()) {
                long now = System.nanoTime();
                if (now - deadline > 0 || (waiting > MOST_BEHIND_A_SLOW_EDIT && now - takenAt > SLOW_NANOS)) {
                    throw unavailable("the document is held by an edit that is slow to end: try again");
                }
                TimeUnit.NANOSECONDS.timedWait(this, SLOW_NANOS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable("interrupted while waiting for the document");
        } finally {
            waiting--;
        }
    }

    /** Ties the journal's turn to the lock, so that it ends too if the lock is taken away. Returns what ends it. */
    synchronized Subscription alongWith(Subscription taken) {
        var ended = new AtomicBoolean();
        turn = () -> {
            if (!ended.getAndSet(true)) {
                taken.close();
            }
        };
        return turn;
    }

    synchronized void begin(Work work) {
        checkMine();
        running = work;
        committing = false;
    }

    synchronized void end() {
        if (isMine()) {
            running = null;
        }
    }

    /** From here on the lock cannot be taken away. */
    synchronized void beginCommit() {
        checkMine();
        committing = true;
    }

    synchronized void release() {
        if (isMine()) {
            free();
            notify();
        } else {
            ousted.remove(Thread.currentThread());
        }
    }

    /** Takes the lock from a thread, whose transaction then never commits. Returns its turn, if it did. */
    synchronized Optional<Subscription> oust(Thread thread, Runnable beforeAnotherTakesIt) {
        if (owner != thread || running == null || committing) {
            return Optional.empty();
        }
        ousted.add(thread);
        beforeAnotherTakesIt.run();
        free();
        notifyAll();
        return Optional.of(turn);
    }

    static QuoinException givenUp() {
        return new QuoinException(
                QuoinException.Kind.PLUGIN_FAULT, "the edit was given up, because a plugin did not return in time");
    }

    private void free() {
        running = null;
        committing = false;
        owner = null;
    }

    private void checkMine() {
        if (!isMine()) {
            throw givenUp();
        }
    }

    private static QuoinException unavailable(String reason) {
        return new QuoinException(QuoinException.Kind.UNAVAILABLE, reason);
    }
}
