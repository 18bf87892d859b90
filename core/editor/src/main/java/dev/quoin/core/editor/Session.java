package dev.quoin.core.editor;

import static dev.quoin.api.QuoinException.refused;

import dev.quoin.api.QuoinException;
import dev.quoin.api.Subscription;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.EditorEvent;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Operation;
import dev.quoin.core.registry.RegistrySnapshot;
import dev.quoin.core.spi.Sessions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One open document: its clients, and the lock under which its transactions run one at a time. */
final class Session implements Sessions.Replay {
    private static final Logger LOG = LoggerFactory.getLogger(Session.class);
    private static final Duration LOCK_PATIENCE = Duration.ofSeconds(30);

    /** An update takes milliseconds, so edits wait this long for any; those that need its types then wait longer. */
    private static final Duration UPDATE_PATIENCE = Duration.ofSeconds(1);

    final EditorService service;
    final OperationLog log = new OperationLog();

    private final Sessions.Journal journal;
    private final ReentrantLock lock = new ReentrantLock();
    private final List<Client> clients = new CopyOnWriteArrayList<>();
    private final EventQueue events = new EventQueue();
    private volatile Document document;
    private volatile long registryVersion = -1;
    private @Nullable Transaction running;

    Session(EditorService service, Document document, Sessions.Journal journal) {
        this.service = service;
        this.document = document;
        this.journal = journal;
    }

    @Override
    public Editor join() {
        var client = new Client(this);
        clients.add(client);
        return client.editor;
    }

    @Override
    public Document apply(@Nullable Editor author, List<Operation> operations, String steps) {
        Client client = author == null ? new Client(this) : ((ClientEditor) author).client;
        var transaction = new Transaction(this, client, service.registry.snapshot(), document);
        new Mirror(transaction, log).repeat(operations, StepNote.parse(steps));
        publish(transaction);
        return document;
    }

    void leave(Client client) {
        if (clients.remove(client) && clients.isEmpty()) {
            service.closed(this);
        }
    }

    void dropListeners(Predicate<Object> which) {
        clients.forEach(client -> client.listeners.removeIf(which));
    }

    /** The transaction that this thread is in. */
    Optional<Transaction> transaction() {
        return Optional.ofNullable(lock.isHeldByCurrentThread() ? running : null);
    }

    Document document() {
        return transaction().map(Transaction::document).orElseGet(() -> {
            catchUp();
            return document;
        });
    }

    void adoptContent() {
        transact(clients.get(0), transaction -> {
            transaction.convertAll(transaction.snapshot().adoption()::adopt);
            if (transaction.document().isEmpty()) {
                transaction.emit(new Operation.InsertBlock(0, Block.paragraph("")));
            }
            return true;
        });
    }

    <R> R transact(Client client, Function<Transaction, R> body) {
        Transaction outer = transaction().orElse(null);
        if (outer != null) {
            if (outer.client != client) {
                throw refused("a batch belongs to one client: finish it before editing through another");
            }
            return outer.allOrNothing(body);
        }
        service.registry.await(snapshot -> !snapshot.isUpdating(), UPDATE_PATIENCE);
        acquire();
        try {
            while (true) {
                try (Subscription unused = journal.takeTurn(this, true)) {
                    RegistrySnapshot snapshot = service.registry.snapshot();
                    if (!reconcile(snapshot)) {
                        return commit(client, snapshot, body);
                    }
                }
            }
        } finally {
            lock.unlock();
            catchUp();
        }
    }

    /** Follows the registry unless someone is editing, who then does so on leaving. */
    void catchUp() {
        if (lock.isHeldByCurrentThread()) {
            return;
        }
        while (registryVersion < service.registry.snapshot().version() && lock.tryLock()) {
            try (Subscription unused = journal.takeTurn(this, false)) {
                reconcile(service.registry.snapshot());
            } catch (QuoinException e) {
                if (e.kind() != QuoinException.Kind.STALE && e.kind() != QuoinException.Kind.NOT_FOUND) {
                    LOG.warn("A document cannot follow the registry yet: {}", e.getMessage());
                }
                break;
            } finally {
                lock.unlock();
            }
        }
        events.deliver();
    }

    /** Returns whether that changed the document, and so used up the turn. */
    private boolean reconcile(RegistrySnapshot snapshot) {
        Document before = document;
        if (snapshot.version() > registryVersion && registryVersion >= 0) {
            commit(new Client(this), snapshot, transaction -> {
                transaction.migrateAll();
                transaction.convertAll(snapshot.orphans()::reconcile);
                return true;
            });
        }
        registryVersion = Math.max(registryVersion, snapshot.version());
        return document != before;
    }

    private <R> R commit(Client client, RegistrySnapshot snapshot, Function<Transaction, R> body) {
        var transaction = new Transaction(this, client, snapshot, document);
        running = transaction;
        R result;
        try {
            result = transaction.allOrNothing(whole -> {
                R answer = body.apply(whole);
                whole.settle();
                whole.history.endStep();
                if (!whole.operations().isEmpty()) {
                    journal.commit(
                            whole.operations(), () -> StepNote.format(whole.history.notes), document, whole.document());
                }
                return answer;
            });
        } finally {
            running = null;
        }
        publish(transaction);
        return result;
    }

    private void publish(Transaction transaction) {
        List<Operation> operations = transaction.operations();
        document = transaction.document();
        for (Client client : clients) {
            boolean own = client == transaction.client;
            if (own || !operations.isEmpty()) {
                List<EditorEvent> told = new ArrayList<>();
                if (!operations.isEmpty()) {
                    told.add(new EditorEvent.Change(operations, document));
                }
                client.advance(own ? transaction.cursor() : client.cursor.map(operations, document), document, told);
                told.addAll(own ? transaction.events : List.of());
                told.forEach(event -> events.add(client.listeners, event));
            }
        }
    }

    private void acquire() {
        try {
            if (lock.tryLock(LOCK_PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new QuoinException(
                QuoinException.Kind.UNAVAILABLE,
                "the document is held by an edit that does not end; a plugin may be hanging");
    }
}
