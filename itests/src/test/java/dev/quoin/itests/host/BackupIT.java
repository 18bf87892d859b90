package dev.quoin.itests.host;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.model.Props;
import dev.quoin.itests.support.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A backup goes from SQLite to PostgreSQL and back, each time taken under load. */
@Timeout(600)
class BackupIT {
    private static final int WRITERS = 4;

    @TempDir
    Path folder;

    /** The answers that no writer changes, by path. */
    private final Map<String, byte[]> answers = new LinkedHashMap<>();

    private String viewer;

    /** A backup, and how many words each writer had had answered before it began. */
    private record Taken(Path file, String document, List<Integer> answered) {}

    @Test
    void aBackupUnderLoadRestoresWholeIntoEitherDatabase() throws Exception {
        String postgres = Postgres.shared().newDatabase();
        Taken ofSqlite;
        try (var source = new Server(fill(folder.resolve("source")))) {
            fill(source);
            ofSqlite = takeUnderLoad(source, "sqlite.backup");
            assertThat(Files.getPosixFilePermissions(ofSqlite.file()))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
            assertRefused(
                    Archive.run(source.home, "restore", ofSqlite.file()), "sqlite.backup", "already has documents");
            source.send(source.anonymous("/api/backup").header("Authorization", "Bearer " + viewer))
                    .problem(403);
        }

        Taken ofPostgres;
        try (var running = new Server(folder.resolve("running"), postgres)) {
            refusesDamage(running, Files.readAllBytes(ofSqlite.file()));
            assertDone(Archive.run(running.home, "restore", ofSqlite.file()));
            check(running, ofSqlite);
            ofPostgres = takeUnderLoad(running, "postgres.backup");
        }

        Path home = folder.resolve("new");
        assertDone(Archive.run(home, "restore", ofPostgres.file()));
        Path again = folder.resolve("stopped.backup");
        assertDone(Archive.run(home, "backup", again));
        try (var restored = new Server(home)) {
            check(restored, ofSqlite);
            check(restored, ofPostgres);
        }

        String second = Postgres.shared().newDatabase();
        assertDone(Archive.run(folder.resolve("unused"), "restore", again, "--database", second));
        assertThat(folder.resolve("unused")).doesNotExist();
        try (var restored = new Server(folder.resolve("last"), second)) {
            check(restored, ofPostgres);
        }
    }

    @Test
    void wrongPlacesAreNamedAndLeaveNoFile() throws IOException {
        assertRefused(
                Archive.run(folder.resolve("nowhere"), "backup", folder.resolve("a.backup")), "no database", "nowhere");
        assertRefused(Archive.run(folder, "backup", folder.resolve("missing/a.backup")), "missing", "folder");
        assertRefused(Archive.run(folder, "restore", folder.resolve("a.backup")), "a.backup", "no such file");
        assertThat(folder).isEmptyDirectory();
    }

    private static Path fill(Path home) throws IOException {
        Files.write(
                Files.createDirectories(home.resolve("deploy")).resolve("note.jar"),
                TestJar.note("1.0.0").bytes());
        return home;
    }

    private void fill(Server server) {
        byte[] content = new byte[700_000];
        new Random(1).nextBytes(content);
        String file = server.call("POST", "/api/files?name=noise.bin", content)
                .expect(201)
                .header("Location");
        String empty = server.post("/api/files?name=empty.txt", "").expect(201).header("Location");
        String trip = server.create("markdown", Samples.TRIP + "\n[noise](" + file + ") Crème 北京 \uD83D\uDE80");
        String note = server.create("html", "<x-note>remember</x-note>");
        server.commands(note, "{'commands':[{'name':'typeText','text':' this'}]}")
                .expect(200);
        server.delete(server.create("text", "binned")).expect(204);
        String tag = server.post("/api/tags", "{\"label\":\"Trips\"}").string("id");
        server.post("/api/drops", "{\"type\":\"text\",\"markdown\":\"walrus\",\"tags\":[\"" + tag + "\"]}")
                .expect(201);
        server.delete("/api/bundles/callout").expect(200);
        server.post("/api/bundles/table/stop", "").expect(200);
        server.call("PUT", "/api/options/Image", "{\"maxWidth\":321}").expect(200);
        viewer = server.post("/api/tokens", "{\"role\":\"viewer\"}").string("token");

        Stream.of(
                        file,
                        file + "/info",
                        empty,
                        trip,
                        note,
                        note + "?revision=1",
                        "/api/documents?trashed=true",
                        "/api/tags",
                        "/api/drops?tags=" + tag,
                        "/api/search?q=walr",
                        "/api/search?q=creme+%E5%8C%97",
                        "/api/options/Image",
                        "/api/tokens")
                .forEach(path -> answers.put(
                        path, server.get(path).expect(200).response().body()));
    }

    private Taken takeUnderLoad(Server server, String name) throws Exception {
        String document = server.create("html", Writers.html(WRITERS));
        try (var writers = new Writers(document, WRITERS, server)) {
            writers.awaitMore(5);
            var taken = new Taken(folder.resolve(name), document, writers.answered());
            assertDone(Archive.run(server.home, "backup", taken.file()));
            writers.stopAndCheck();
            return taken;
        }
    }

    private void check(Server server, Taken taken) {
        answers.forEach((path, body) -> assertThat(
                        server.get(path).expect(200).response().body())
                .as(path)
                .isEqualTo(body));
        server.send(server.anonymous("/api/documents").header("Authorization", "Bearer " + viewer))
                .expect(200);
        assertThat(server.plugin("Note")).isPresent();
        assertThat(Stream.of("Callout", "Table").flatMap(type -> server.plugin(type).stream()))
                .isEmpty();
        assertThat(server.plugin("Image").orElseThrow().toString()).contains("321");
        assertThat(server.delete("/api/bundles/note?dryRun=true").json())
                .isEqualTo(Props.of("documents", 1, "blocks", 1, "dependents", List.of()));

        // The blocks, the revision, the history and the index are all of one moment.
        Server.Reply text = server.get(taken.document() + "?format=text");
        List<String> lines = text.text().lines().toList();
        int total = 0;
        for (int writer = 0; writer < WRITERS; writer++) {
            int words =
                    (int) lines.get(writer).chars().filter(unit -> unit == ' ').count();
            assertThat(words).isGreaterThanOrEqualTo(taken.answered().get(writer));
            assertThat(lines.get(writer)).isEqualTo(Writers.line(writer, words));
            String id = taken.document().replaceFirst(".*/", "");
            assertThat(server.get("/api/search?q=writer" + writer + "+w" + (words - 1))
                            .text())
                    .contains(id);
            total += words;
        }
        assertThat(text.header("ETag")).isEqualTo("\"" + (1 + total) + "\"");
        assertThat(server.get(taken.document() + "?format=text&revision=1")
                        .text()
                        .lines())
                .containsExactlyElementsOf(IntStream.range(0, WRITERS)
                        .mapToObj(writer -> Writers.line(writer, 0))
                        .toList());
        server.commands(server.create("text", "new"), "{'commands':[{'name':'typeText','text':'er'}]}")
                .expect(200);
    }

    private static void refusesDamage(Server server, byte[] backup) {
        byte[] flipped = backup.clone();
        flipped[backup.length / 2] ^= 1;
        byte[] newer = backup.clone();
        newer["Quoin backup ".length()] = '9';
        Map.of(
                        flipped,
                        "damaged",
                        Arrays.copyOf(backup, backup.length - 1),
                        "cut short",
                        Arrays.copyOf(backup, backup.length / 2),
                        "cut short",
                        newer,
                        "newer Quoin",
                        new byte[0],
                        "not a Quoin backup",
                        TestJar.plain().bytes(),
                        "not a Quoin backup")
                .forEach((bytes, reason) -> assertThat(
                                server.call("POST", "/api/restore", bytes).problem(400))
                        .contains(reason));
        assertThat(server.get("/api/documents").json().get("items")).isEqualTo(List.of());
    }

    private static void assertDone(Archive.Run run) {
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
    }

    private static void assertRefused(Archive.Run run, String... words) {
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(words).hasLineCount(1);
    }
}
