package dev.quoin.itests.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.model.Props;
import dev.quoin.core.spi.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class EventsIT extends Served {
    private static final String INSERT = "{'client':'a','commands':[{'name':'insertBlock','type':'Divider','at':0}]}";

    private record Event(String id, String name, Props data) {}

    private final class Listener implements AutoCloseable {
        private final InputStream body;
        private final BufferedReader lines;

        Listener(String path, String lastEventId) throws IOException, InterruptedException {
            HttpResponse<InputStream> response = server.client.send(
                    server.request(path).header("Last-Event-ID", lastEventId).build(),
                    HttpResponse.BodyHandlers.ofInputStream());
            assertThat(response.headers().firstValue("Content-Type").orElseThrow())
                    .startsWith("text/event-stream");
            body = response.body();
            lines = new BufferedReader(new InputStreamReader(body, UTF_8));
        }

        /** Null once the host has ended the stream. */
        Event next() throws IOException {
            Map<String, String> fields = new HashMap<>();
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String[] field = line.split(": ", 2);
                fields.put(field[0], field[field.length - 1]);
                if (field[0].equals("data")) {
                    return new Event(fields.get("id"), fields.get("event"), Json.readObject(field[1]));
                }
            }
            return null;
        }

        @Override
        public void close() throws IOException {
            body.close();
        }
    }

    @Test
    void aDocumentsStreamIsLiveAndResumes() throws Exception {
        String document = server.create("text", "one");
        try (var listener = new Listener(document + "/events", "")) {
            Props answer = server.commands(document, INSERT).json();
            assertThat(listener.next())
                    .isEqualTo(
                            new Event("2", "change", answer.without("results").with("client", "a")));
        }
        server.commands(document, INSERT);
        try (var listener = new Listener(document + "/events", "2")) {
            server.commands(document, INSERT);
            assertThat(List.of(listener.next().id(), listener.next().id())).containsExactly("3", "4");
        }
        server.get("/api/documents/nope/events").problem(404);
    }

    @Test
    void aListenerFarBehindMissesNothing() throws Exception {
        String document = server.create("text", "one");
        for (int i = 0; i < 6; i++) {
            server.call("PUT", document + "?from=text", String.valueOf(i).repeat(400_000))
                    .expect(200);
        }
        List<String> ids = new ArrayList<>(List.of("1"));
        int connections = 0;
        while (ids.size() < 7) {
            connections++;
            try (var listener = new Listener(document + "/events", ids.get(ids.size() - 1))) {
                for (Event event = listener.next(); event != null; event = ids.size() < 7 ? listener.next() : null) {
                    ids.add(event.id());
                }
            }
        }
        assertThat(ids).containsExactly("1", "2", "3", "4", "5", "6", "7");
        assertThat(connections)
                .as("the backlog is bounded, so it takes several connections")
                .isGreaterThan(1);
    }

    @Test
    void anUninstallReachesBothStreams() throws Exception {
        String document = server.create("markdown", Samples.TRIP);
        String lastSeen;
        try (var changes = new Listener(document + "/events", "");
                var registry = new Listener("/api/events", "")) {
            server.delete("/api/bundles/callout").expect(200);
            assertThat(Json.write(changes.next().data())).contains("orphan", "raincoat");
            Event event = registry.next();
            assertThat(event.name()).isEqualTo("registry");
            assertThat(event.data().get("plugins").toString()).contains("Table").doesNotContain("Callout");
            lastSeen = event.id();
        }
        server.install(Files.readAllBytes(Archive.plugin("callout"))).expect(201);
        try (var registry = new Listener("/api/events", lastSeen)) {
            assertThat(registry.next().data().get("plugins").toString()).contains("Callout");
        }
    }

    @Test
    void dropEventsComeInOrderAndResume() throws Exception {
        Event created;
        try (var events = new Listener("/api/events", "")) {
            String drop = server.post("/api/drops", "{\"type\": \"text\"}").header("Location");
            server.delete(drop).expect(200);
            created = events.next();
            assertThat(created.name()).isEqualTo("drops:create");
            assertThat(drop).endsWith((String) created.data().get("id"));
        }
        try (var events = new Listener("/api/events", created.id())) {
            assertThat(events.next().name()).isEqualTo("drops:delete");
            assertThat(events.next().data().toMap()).containsOnlyKeys("before", "after", "changes");
        }
        try (var events = new Listener("/api/events", "from-another-run")) {
            assertThat(List.of(events.next().name(), events.next().name())).containsExactly("registry", "reset");
        }
    }
}
