package dev.quoin.store.cluster;

import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Props;
import dev.quoin.core.spi.storage.BundleRecords;
import dev.quoin.store.database.Database;
import dev.quoin.store.database.Notices;
import dev.quoin.store.database.Sql;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** How far this node has followed the stored set of bundles, whose every change has the next version. */
public final class BundleProgress {
    public static final String VERSION = "SELECT version FROM bundle_version";

    private static final Duration KNOWING_PATIENCE = Duration.ofSeconds(30);
    private static final Duration STARTING_PATIENCE = Duration.ofSeconds(10);

    private final Database database;

    /** The latest version that this node has written. */
    private final AtomicLong written = new AtomicLong(-1);

    private final AtomicLong known = new AtomicLong(-1);
    private final AtomicLong running = new AtomicLong(-1);

    public BundleProgress(Database database) {
        this.database = database;
    }

    /** Commits a change to the bundles or the options, and returns its version. */
    public long change(Consumer<Sql> work) {
        long version = database.add(sql -> {
            work.accept(sql);
            return sql.number("UPDATE bundle_version SET version = version + 1 RETURNING version");
        });
        written.accumulateAndGet(version, Math::max);
        database.notices().announce(Notices.BUNDLES, Props.EMPTY);
        return version;
    }

    synchronized void reached(long version, BundleRecords.Stage stage) {
        known.accumulateAndGet(version, Math::max);
        if (stage == BundleRecords.Stage.RUNNING) {
            running.accumulateAndGet(version, Math::max);
        }
        notifyAll();
    }

    /** Whether the registry can tell missing types from those whose bundles have yet to start here. */
    public boolean knows(long version) {
        return known.get() >= version;
    }

    public void awaitKnown(long version) {
        if (!await(known, version, KNOWING_PATIENCE)) {
            throw new QuoinException(
                    QuoinException.Kind.UNAVAILABLE, "this node is still catching up with a change of bundles");
        }
    }

    /** A bundle that is slow to start is not waited for to the end. Its types are suspended until it has. */
    public void catchUp() {
        long version = database.isShared() ? database.read(sql -> sql.number(VERSION)) : written.get();
        if (!await(running, version, STARTING_PATIENCE)) {
            awaitKnown(version);
        }
    }

    private boolean await(AtomicLong reached, long version, Duration patience) {
        if (reached.get() >= version) {
            return true;
        }
        database.notices().tell(Notices.BUNDLES, Props.EMPTY);
        long deadline = System.nanoTime() + patience.toNanos();
        synchronized (this) {
            try {
                while (reached.get() < version && deadline - System.nanoTime() > 0) {
                    TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        return reached.get() >= version;
    }
}
