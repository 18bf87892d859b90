package dev.quoin.itests.release;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.model.Props;
import dev.quoin.itests.host.Archive;
import dev.quoin.itests.host.Server;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Release 1.0 did not record who had named a document. Here its document "Summer" is called "Untitled" instead. */
class FirstReleaseTitlesIT {
    private static final String HEADER = "Quoin backup 1\n";

    @TempDir
    Path home;

    @ParameterizedTest
    @EnumSource
    void inAHome(Engine engine) throws IOException, SQLException {
        String database = engine.unpack(first(), home);
        Engine.execute(database, "UPDATE documents SET title = 'Untitled' WHERE title = 'Summer'");
        onlyTheUntitledFollows(database);
    }

    @Test
    void inABackup(@TempDir Path folder) throws IOException {
        byte[] packed = Files.readAllBytes(first().file("sqlite/backup.quoin"));
        Path backup = folder.resolve("backup.quoin");
        try (var in = new GZIPInputStream(new ByteArrayInputStream(packed, HEADER.length(), packed.length));
                OutputStream file = Files.newOutputStream(backup)) {
            file.write(packed, 0, HEADER.length());
            try (var out = new GZIPOutputStream(file)) {
                out.write(new String(in.readAllBytes(), ISO_8859_1)
                        .replace("\0\6Summer", "\0\10Untitled")
                        .getBytes(ISO_8859_1));
            }
        }
        Archive.Run restore = Archive.run(home, "restore", backup);
        assertThat(restore.status()).as(restore.err()).isZero();
        onlyTheUntitledFollows(Engine.SQLITE.newDatabase(home));
    }

    private static Release first() throws IOException {
        return Release.all().get(0);
    }

    private void onlyTheUntitledFollows(String database) throws IOException {
        try (var server = new Server(home, database)) {
            List<Props> listed = ((List<?>) server.get("/api/documents").json().get("items"))
                    .stream().map(Props.class::cast).toList();
            assertThat(listed).extracting(item -> item.get("title")).doesNotContain("Untitled", "Summer");
            assertThat((List<?>) server.get("/api/search?q=untitled").json().get("items"))
                    .isEmpty();
            assertThat(listed.stream()
                            .map(item -> server.call("PUT", "/api/documents/" + item.get("id") + "?from=text", "Anew")
                                    .expect(200)
                                    .string("title"))
                            .toList())
                    .hasSizeGreaterThan(1)
                    .containsOnlyOnce("Anew");
        }
    }
}
