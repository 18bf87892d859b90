package dev.quoin.itests.release;

import static dev.quoin.itests.release.Client.insertText;
import static dev.quoin.itests.release.Client.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.quoin.itests.host.Archive;
import dev.quoin.itests.host.Server;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a release stored opens in this one, reads as it did, and can be edited. {@link SampleHome} made it. */
class ReleasedHomesIT {
    @TempDir
    Path home;

    private Server server;
    private Contents contents;

    @ParameterizedTest
    @MethodSource("dev.quoin.itests.release.Engine#withEachRelease")
    void aHomeOpens(Release release, Engine engine) throws IOException, SQLException {
        contents = release.contents(engine);
        try (var opened = new Server(home, engine.unpack(release, home))) {
            server = opened;
            assertThat(server.token).isEqualTo(contents.tokens().get("home"));
            allReadsAsItDid();
            aRepeatedRequestChangesNothing();
            if (engine == Engine.POSTGRESQL) {
                clientsUndoWhatTheyDidBeforeTheUpgrade();
            }
            allCanBeEdited(release, engine);
        }
    }

    /** Each database takes the other's backup, which covers both writers and both readers. */
    @ParameterizedTest
    @MethodSource("dev.quoin.itests.release.Engine#withEachRelease")
    void aBackupRestores(Release release, Engine engine) throws IOException {
        Engine source = engine == Engine.SQLITE ? Engine.POSTGRESQL : Engine.SQLITE;
        contents = release.contents(source);
        String database = engine.newDatabase(home);
        Archive.Run restore =
                Archive.run(home, "restore", release.file(source + "/backup.quoin"), "--database", database);
        assertThat(restore.status()).as(restore.err()).isZero();
        try (var restored = new Server(home, database)) {
            server = restored;
            allReadsAsItDid();
            allCanBeEdited(release, source);
        }
    }

    private void allReadsAsItDid() {
        contents.texts()
                .forEach((path, text) ->
                        assertThat(server.get(path).expect(200).text()).as(path).isEqualTo(text));
        contents.objects().forEach((path, object) -> assertHolds(path, object));
        contents.checksums()
                .forEach((path, checksum) -> assertThat(
                                Contents.checksum(server.get(path).response().body()))
                        .as(path)
                        .isEqualTo(checksum));

        for (String role : List.of("viewer", "editor", "admin")) {
            assertThat(session(role).expect(200).string("role")).isEqualTo(role);
        }
        session("revoked").expect(401);

        assertThat(List.of("com.example.rating", "com.example.progress", "dev.quoin.plugin.carousel"))
                .map(name -> server.bundle(name).orElseThrow().get("state"))
                .containsExactly("active", "active", "stopped");
        assertThat(server.plugin("Callout")).isEmpty();
        assertThat(server.plugin("Abbreviation")).isEmpty();
        assertThat(String.valueOf(server.plugin("Image").orElseThrow().get("options")))
                .contains("432");
    }

    private void aRepeatedRequestChangesNothing() {
        String shared = path("shared");
        JsonNode answer = new Client(server, shared, "ann")
                .runWith(SampleHome.REPEATED, insertText(server.blockId(shared, 0), 6, "-ann"));
        assertThat(answer.get("revision").asInt()).isEqualTo(2);
        assertThat(text(shared)).isEqualTo("ben-middle-ann");
    }

    /** On SQLite, undo steps end with the process. */
    private void clientsUndoWhatTheyDidBeforeTheUpgrade() {
        var ann = new Client(server, path("shared"), "ann");
        ann.undo();
        assertThat(text(path("shared"))).isEqualTo("ben-middle");
        ann.redo();
        assertThat(text(path("shared"))).isEqualTo("ben-middle-ann");
    }

    private void allCanBeEdited(Release release, Engine source) throws IOException {
        editsContinueTheHistory();
        aStaleBatchIsMappedOverReleasedChanges();
        aNoteFollowsItsDocument();
        orphansReturn(release, Files.readString(release.file(source + "/orphans.json")));
    }

    private void editsContinueTheHistory() {
        String history = path("history");
        int last = contents.objects().get(history + "/info").get("revision").asInt();
        var cat = new Client(server, history, "cat");
        JsonNode answer = cat.run(insertText(server.blockId(history, 0), 0, "Long ")
                + ",{'name':'Rating.rate','blockId':'stars','stars':1},{'name':'Progress.advance','blockId':'bar'}");
        assertThat(answer.get("revision").asInt()).isEqualTo(last + 1);
        assertThat(text(history)).containsSubsequence("Long Trip", "★☆☆☆☆", "1/10");
        assertHolds(history + "?revision=1", contents.objects().get(history + "?revision=1"));
        cat.undo();
        assertHolds(history, contents.objects().get(history));
    }

    private void aStaleBatchIsMappedOverReleasedChanges() {
        String shared = path("shared");
        var cat = new Client(server, shared, "cat");
        cat.runWith("'baseRevision':1,", insertText(server.blockId(shared, 0), 3, "+"));
        assertThat(text(shared)).isEqualTo("ben-mid+dle-ann");
        cat.undo();
        assertThat(text(shared)).isEqualTo("ben-middle-ann");
    }

    private void aNoteFollowsItsDocument() {
        String document = path("note text");
        new Client(server, document, "cat").run(insertText(server.blockId(document, 0), 8, "old "));
        assertThat(server.get(path("note")).string("markdown").strip()).isEqualTo("See the old **walrus**");
    }

    private void orphansReturn(Release release, String saved) throws IOException {
        assertThat(saved).contains("\"orphan\"");
        String imported = server.create("json", saved);
        assertThat(text(imported)).isEqualTo(text(path("orphans")));
        List<Client> clients = List.of(path("orphans"), path("unread"), imported).stream()
                .map(document -> new Client(server, document, "cat"))
                .toList();
        clients.forEach(client -> client.run(insertText(server.blockId(client.document(), 0), 0, "New ")));

        server.install(Files.readAllBytes(Archive.plugin("callout"))).expect(201);
        server.install(Files.readAllBytes(release.example("abbreviation"))).expect(201);

        for (Client client : clients) {
            assertThat(text(client.document())).startsWith("New Intro");
            client.undo();
        }
        JsonNode whole = contents.beforeOrphaning().get("orphans");
        assertHolds(path("orphans"), whole);
        assertHolds(imported, whole);
        assertHolds(server.create("json", saved), whole);
        assertHolds(path("unread"), contents.beforeOrphaning().get("unread"));

        assertThat(server.types(path("rewritten"))).containsExactly("Paragraph", "Paragraph", "Paragraph", "Tabs");
        assertThat(server.get(path("rewritten") + "?format=html").text())
                .contains("Rewritten: Mind the ", "<abbr title=\"United Nations\">UN</abbr>");
    }

    private Server.Reply session(String token) {
        return server.send(HttpRequest.newBuilder(URI.create(server.url + "/api/session"))
                .header("Authorization", "Bearer " + contents.tokens().get(token)));
    }

    private String path(String name) {
        return contents.paths().get(name);
    }

    private String text(String document) {
        return server.get(document + "?format=text").expect(200).text().strip();
    }

    /** The answer has all that the release's had. It may have more fields, but no more items or blocks. */
    private void assertHolds(String path, JsonNode released) {
        JsonNode present = json(server.get(path).expect(200));
        List<String> losses = new ArrayList<>();
        addLosses(losses, "", released, present);
        assertThat(losses).as(path).isEmpty();
        if (path.matches("/api/documents/[^/]+")) {
            assertThat(present).as(path).hasSameSizeAs(released);
        }
    }

    private static void addLosses(List<String> losses, String place, JsonNode released, JsonNode present) {
        if (released.isObject() && present.isObject()) {
            released.properties()
                    .forEach(field -> addLosses(
                            losses, place + "/" + field.getKey(), field.getValue(), present.path(field.getKey())));
        } else if (released.isArray() && present.isArray() && released.size() == present.size()) {
            for (int i = 0; i < released.size(); i++) {
                addLosses(losses, place + "/" + i, released.get(i), present.get(i));
            }
        } else if (!released.equals(present)) {
            losses.add(place + " was " + released + ", and is " + present);
        }
    }
}
