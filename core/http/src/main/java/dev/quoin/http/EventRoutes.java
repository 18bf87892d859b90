package dev.quoin.http;

import dev.quoin.api.Subscription;
import dev.quoin.api.model.Ids;
import dev.quoin.api.model.Props;
import dev.quoin.api.registry.Registry;
import dev.quoin.api.registry.Snapshot;
import dev.quoin.api.store.Documents;
import dev.quoin.core.spi.OperationData;
import dev.quoin.http.spi.EventStream;
import dev.quoin.http.spi.Exchange;
import dev.quoin.http.spi.Route;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;

/** The event streams of documents and of the registry. */
final class EventRoutes implements AutoCloseable {
    private static final long KEEP_ALIVE_SECONDS = 15;

    private final Registry registry;
    private final Documents documents;
    private final Set<EventStream> streams = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "quoin-keep-alive"));
    private final ScheduledFuture<?> keepingAlive;

    /** Registry versions start anew with each run, so their event ids say which run. */
    private final String run = Ids.next().substring(0, 8);

    EventRoutes(Registry registry, Documents documents) {
        this.registry = registry;
        this.documents = documents;
        keepingAlive = timer.scheduleWithFixedDelay(
                () -> streams.forEach(EventStream::keepAlive),
                KEEP_ALIVE_SECONDS,
                KEEP_ALIVE_SECONDS,
                TimeUnit.SECONDS);
    }

    List<Route> routes() {
        return List.of(
                Route.get(
                                "/api/documents/{id}/events",
                                "A stream of the document's changes, resumable by Last-Event-ID",
                                this::documentEvents)
                        .query("after", "The revision to start after; by default the latest"),
                Route.get(
                        "/api/events",
                        "A stream of the registry's changes, resumable by Last-Event-ID",
                        this::registryEvents));
    }

    private void documentEvents(Exchange exchange) throws IOException {
        String id = exchange.path("id");
        long after = lastEventId(exchange)
                .map(last -> Exchange.number("Last-Event-ID", last))
                .or(() -> exchange.number("after"))
                .orElseGet(() -> documents.read(id).number());
        var stream = new EventStream();
        open(
                exchange,
                stream,
                documents.watch(
                        id,
                        after,
                        change -> stream.send(
                                Long.toString(change.revision()),
                                "change",
                                () -> Props.of(
                                                "revision",
                                                change.revision(),
                                                "client",
                                                change.client().orElse(null))
                                        .with("operations", OperationData.of(change.operations())))));
    }

    private void registryEvents(Exchange exchange) throws IOException {
        var stream = new EventStream();
        var sent = new AtomicReference<>(lastEventId(exchange).orElseGet(() -> eventId(registry.snapshot())));
        // Each event is the whole state, so the latest makes up for any number of missed ones.
        Runnable catchUp = () -> {
            synchronized (sent) {
                Snapshot snapshot = registry.snapshot();
                if (!eventId(snapshot).equals(sent.getAndSet(eventId(snapshot)))) {
                    stream.send(eventId(snapshot), "registry", () -> names(snapshot));
                }
            }
        };
        Subscription watch = registry.watch(snapshot -> catchUp.run());
        catchUp.run();
        open(exchange, stream, watch);
    }

    private void open(Exchange exchange, EventStream stream, Subscription source) throws IOException {
        streams.add(stream);
        stream.open(exchange, () -> {
            streams.remove(stream);
            source.close();
        });
        if (exchange.request().getMethod().equals("HEAD")) {
            stream.close();
        }
    }

    private String eventId(Snapshot snapshot) {
        return run + "-" + snapshot.version();
    }

    private static Optional<String> lastEventId(Exchange exchange) {
        return exchange.header("Last-Event-ID").filter(id -> !id.isEmpty());
    }

    private static Props names(Snapshot snapshot) {
        return Props.builder()
                .put("version", snapshot.version())
                .put(
                        "plugins",
                        snapshot.plugins().stream()
                                .map(plugin -> plugin.spec().type())
                                .toList())
                .put(
                        "marks",
                        snapshot.marks().stream().map(mark -> mark.spec().key()).toList())
                .put(
                        "themes",
                        snapshot.themes().stream()
                                .map(theme -> theme.spec().name())
                                .toList())
                .build();
    }

    @Override
    public void close() {
        keepingAlive.cancel(false);
        timer.shutdownNow();
        streams.forEach(EventStream::close);
    }
}
