package dev.quoin.store.documents;

import dev.quoin.api.QuoinException;
import dev.quoin.api.Subscription;
import dev.quoin.core.spi.storage.Cluster;
import dev.quoin.store.database.Daemons;
import dev.quoin.store.database.Database;
import dev.quoin.store.database.Notices;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings other nodes' changes to the documents that someone watches here. The rest catch up when they are next used. */
final class Followers implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Followers.class);

    private final Database database;
    private final OpenDocuments open;
    private final List<Subscription> listening;

    /** A document may be held up by a plugin, so each gets a thread. */
    private final ExecutorService threads = new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            1,
            TimeUnit.MINUTES,
            new SynchronousQueue<>(),
            Daemons.named("quoin-follow-nodes"),
            new ThreadPoolExecutor.DiscardPolicy());

    Followers(Database database, OpenDocuments open) {
        this.database = database;
        this.open = open;
        this.listening = List.of(
                database.notices().listen(Cluster.REVISION, notice -> {
                    if (notice.get("document") instanceof String id
                            && notice.get("revision") instanceof Number revision) {
                        reach(id, revision.longValue());
                    }
                }),
                database.notices().listen(Notices.TICK, tick -> inBackground(this::compareAll)));
    }

    private void compareAll() {
        Object ids = open.heldIds().toArray(String[]::new);
        database.read(sql -> sql.list(DocumentRow.SELECT + "WHERE id = ANY (?)", DocumentRow::read, ids))
                .forEach(row -> reach(row.id(), row.revision()));
    }

    private void reach(String id, long revision) {
        open.held(id).filter(document -> document.revision() < revision).ifPresent(document -> {
            if (document.wanted.getAndAccumulate(revision, Math::max) == 0) {
                inBackground(() -> refresh(document));
            }
        });
    }

    private static void refresh(OpenDocument document) {
        try {
            long wanted;
            do {
                wanted = document.wanted.get();
                document.latest(wanted);
            } while (!document.wanted.compareAndSet(wanted, 0));
        } catch (RuntimeException e) {
            document.wanted.set(0);
            throw e;
        }
    }

    private void inBackground(Runnable task) {
        threads.execute(() -> {
            try {
                task.run();
            } catch (QuoinException e) {
                LOG.debug("Cannot follow the other nodes until the next try: {}", e.getMessage());
            }
        });
    }

    @Override
    public void close() {
        listening.forEach(Subscription::close);
        threads.shutdownNow();
    }
}
