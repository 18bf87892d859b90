package dev.quoin.web;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.Subscription;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.api.store.Documents;
import dev.quoin.core.shared.json.Json;
import dev.quoin.core.shared.json.OperationData;
import dev.quoin.core.spi.storage.Cluster;
import dev.quoin.http.spi.EventStream;
import dev.quoin.http.spi.Exchange;
import dev.quoin.http.spi.Route;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;

/**
 * One stream for all of a browser's tabs, which says which documents have changed and where people are in them.
 * A page then asks for the change itself, so a missed event costs nothing.
 */
final class LiveUpdates implements AutoCloseable {
    private static final Duration UPKEEP = Duration.ofSeconds(15);

    /** Pages ask more often than this, also those in the background. */
    private static final Duration FOLLOWED_FOR = Duration.ofMinutes(3);

    private static final String PRESENCE = "presence";
    private static final int LONGEST_PRESENCE = 2000;

    private record Followed(Subscription watch, Instant asked) {}

    private final Documents documents;
    private final Cluster cluster;
    private final List<Subscription> hearing;
    private final Set<EventStream> streams = ConcurrentHashMap.newKeySet();
    private final Map<String, Followed> followed = new ConcurrentHashMap<>();
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "quoin-live-updates"));
    private final ScheduledFuture<?> upkeep;

    LiveUpdates(Documents documents, Cluster cluster) {
        this.documents = documents;
        this.cluster = cluster;
        hearing = List.of(
                cluster.listen(Cluster.REVISION, change -> send("revision", change)),
                cluster.listen(Cluster.RENAMED, renamed -> send("renamed", renamed)),
                cluster.listen(PRESENCE, presence -> send(PRESENCE, presence)),
                // A page whose stream ends opens another, and asks what it has missed.
                cluster.listen(Cluster.RECONNECTED, message -> streams.forEach(EventStream::close)));
        upkeep = timer.scheduleWithFixedDelay(
                () -> {
                    streams.forEach(EventStream::keepAlive);
                    forget(Instant.now().minus(FOLLOWED_FOR));
                },
                UPKEEP.toSeconds(),
                UPKEEP.toSeconds(),
                TimeUnit.SECONDS);
    }

    List<Route> routes() {
        return List.of(
                Route.get("/api/live", "A stream of the revisions and cursors of documents", this::open),
                Route.post("/api/documents/{id}/presence", "Tells other browsers where a cursor is", this::present)
                        .body("client, name, revision and point"));
    }

    /** Keeps a document open, so that it follows the registry and keeps its clients' undo stacks. */
    void follow(String id) {
        if (followed.computeIfPresent(id, (key, known) -> new Followed(known.watch(), Instant.now())) == null) {
            Subscription watch = documents.watch(id, documents.read(id).number(), change -> {});
            if (followed.putIfAbsent(id, new Followed(watch, Instant.now())) != null) {
                watch.close();
            }
        }
    }

    private void open(Exchange exchange) throws IOException {
        var stream = new EventStream();
        streams.add(stream);
        stream.open(exchange, () -> streams.remove(stream));
        if (exchange.request().getMethod().equals("HEAD")) {
            stream.close();
        }
    }

    private void present(Exchange exchange) throws IOException {
        var body = new Arguments(exchange.json());
        Props presence = Props.of("document", exchange.path("id"), "client", body.string("client"))
                .with("name", body.string("name"))
                .with("revision", body.integer("revision"))
                .with("point", body.has("point") ? OperationData.of(OperationData.point(body.object("point"))) : null);
        if (Json.write(presence).length() > LONGEST_PRESENCE) {
            throw invalid("a cursor takes at most " + LONGEST_PRESENCE + " characters");
        }
        cluster.announce(PRESENCE, presence);
        exchange.sendJson(Props.EMPTY);
    }

    private void send(String event, Props data) {
        streams.forEach(stream -> stream.send("", event, () -> data));
    }

    private void forget(Instant askedBefore) {
        followed.forEach((id, each) -> {
            if (each.asked().isBefore(askedBefore) && followed.remove(id, each)) {
                each.watch().close();
            }
        });
    }

    @Override
    public void close() {
        hearing.forEach(Subscription::close);
        upkeep.cancel(false);
        timer.shutdownNow();
        forget(Instant.MAX);
        streams.forEach(EventStream::close);
    }
}
