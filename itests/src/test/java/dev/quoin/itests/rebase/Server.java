package dev.quoin.itests.rebase;

import dev.quoin.api.Limits;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Props;
import dev.quoin.core.editor.session.EditorService;
import dev.quoin.core.registry.PluginRegistry;
import dev.quoin.core.shared.json.Json;
import dev.quoin.core.shared.json.OperationData;
import dev.quoin.core.spi.Sessions;
import dev.quoin.testkit.TestHost;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One document with its history in memory, which takes batches as the store does. */
final class Server implements AutoCloseable {
    private record Stored(List<Operation> operations, String steps) implements Sessions.Change {}

    final TestHost host;
    private final EditorService service;
    private final Editor anchor;
    private final List<Stored> changes = new ArrayList<>();
    private final List<Document> revisions = new ArrayList<>();
    private final Map<String, Editor> clients = new HashMap<>();
    private Instant now = Instant.EPOCH;

    Server(TestHost host, Document first) {
        this.host = host;
        Clock clock = ((InstantSource) () -> now).withZone(ZoneOffset.UTC);
        service = new EditorService(
                (PluginRegistry) host.registry(), host.formats(), Limits.DEFAULT, file -> null, clock);
        revisions.add(first);
        anchor = service.open(first, (operations, notes, before, after) -> {
            // Through JSON, as they are stored.
            changes.add(new Stored(
                    OperationData.of(operations).stream()
                            .map(data -> OperationData.operation(Json.readObject(Json.write(data))))
                            .toList(),
                    notes.write(true)));
            revisions.add(after);
        });
    }

    int revision() {
        anchor.getEditorValue();
        return revisions.size();
    }

    Document at(int revision) {
        return revisions.get(revision - 1);
    }

    Document document() {
        return at(revision());
    }

    List<Operation> lastOperations() {
        return changes.get(changes.size() - 1).operations();
    }

    String lastNotes() {
        return changes.get(changes.size() - 1).steps();
    }

    Editor client(String name) {
        return clients.computeIfAbsent(name, key -> anchor.join());
    }

    /** Ends the present word, as far as undo goes. */
    void pause() {
        now = now.plusSeconds(60);
    }

    List<Object> send(String client, int base, List<Props> commands) {
        return service.execute(client(client), commands, List.copyOf(changes.subList(base - 1, revision() - 1)));
    }

    @Override
    public void close() {
        service.close();
    }
}
