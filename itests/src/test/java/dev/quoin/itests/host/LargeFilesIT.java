package dev.quoin.itests.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.quoin.api.model.Props;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqlite.SQLiteDataSource;

/** Files of the largest size, on a heap that cannot hold one. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LargeFilesIT {
    private static final int MEGABYTES = 200;
    private static final String PART =
            "--cut\r\nContent-Disposition: form-data; name=\"f\"; filename=\"large.bin\"\r\n\r\n";
    private static final String FORM = "multipart/form-data; boundary=cut";

    private Server server;
    private Path temporary;

    @BeforeAll
    void start(@TempDir Path home) throws IOException {
        temporary = Files.createDirectory(home.resolve("tmp"));
        ProcessBuilder serve = Archive.command(home, "serve", "--port", 0);
        serve.environment().put("JAVA_OPTS", "-Xmx128m -Djava.io.tmpdir=" + temporary);
        server = new Server(home, serve);
    }

    @AfterAll
    void stop() {
        server.close();
    }

    @Test
    void aBodyAndAFormGoUpAndComeDown() throws Exception {
        var content = HttpRequest.BodyPublishers.ofInputStream(LargeFilesIT::content);
        String file = server.send(server.request("/api/files?name=large.bin").POST(content))
                .expect(201)
                .string("url");
        assertThat(download(file)).isEqualTo(checksum(content()));

        var form = HttpRequest.BodyPublishers.concat(
                HttpRequest.BodyPublishers.ofString(PART),
                content,
                HttpRequest.BodyPublishers.ofString("\r\n--cut--\r\n"));
        Props drop = Server.objects(server.send(server.request("/api/drops/insert")
                                .header("Content-Type", FORM)
                                .POST(form))
                        .expect(201)
                        .json()
                        .get("items"))
                .get(0);
        assertThat(download("/api/files/" + ((List<?>) drop.get("files")).get(0)))
                .isEqualTo(checksum(content()));
        assertThat(query("SELECT SUM(LENGTH(content)) FROM file_chunks"))
                .as("stored once")
                .isEqualTo((long) MEGABYTES << 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/files?name=cut.bin", "/api/drops/insert"})
    void anUploadThatIsCutOffLeavesNothing(String path) throws Exception {
        String everything =
                "SELECT (SELECT COUNT(*) FROM files) + (SELECT COUNT(*) FROM file_chunks) + (SELECT COUNT(*) FROM drops)";
        long before = query(everything);
        try (var socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(server.url).getPort())) {
            OutputStream out = socket.getOutputStream();
            out.write(("POST " + path + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + server.token
                            + "\r\nContent-Length: 50000000\r\nContent-Type: "
                            + (path.endsWith("insert") ? FORM : "video/mp4") + "\r\n\r\n" + PART)
                    .getBytes(UTF_8));
            out.write(new byte[5 << 20]);
            await().atMost(Server.PATIENCE)
                    .ignoreExceptions()
                    .until(() -> !waiting().isEmpty());
        }
        await().atMost(Server.PATIENCE).ignoreExceptions().until(() -> waiting().isEmpty());
        assertThat(query(everything)).isEqualTo(before);
    }

    /** The uploads on disk, in the host's spool or its server's. The SQLite driver unpacks itself there too. */
    private List<Path> waiting() throws IOException {
        try (Stream<Path> parts = Files.walk(temporary);
                Stream<Path> spool = Files.walk(server.home.resolve("data/spool"))) {
            return Stream.concat(parts, spool)
                    .filter(Files::isRegularFile)
                    .filter(file -> !file.getFileName().toString().contains("sqlite"))
                    .toList();
        }
    }

    private long query(String sql) throws SQLException {
        var source = new SQLiteDataSource();
        source.setUrl("jdbc:sqlite:" + server.home.resolve("data/quoin.db"));
        try (var connection = source.getConnection();
                var statement = connection.createStatement();
                var row = statement.executeQuery(sql)) {
            row.next();
            return row.getLong(1);
        }
    }

    private long download(String path) throws IOException, InterruptedException {
        return checksum(server.client
                .send(server.request(path).build(), HttpResponse.BodyHandlers.ofInputStream())
                .body());
    }

    private static long checksum(InputStream content) throws IOException {
        try (var checked = new CheckedInputStream(content, new CRC32())) {
            assertThat(checked.transferTo(OutputStream.nullOutputStream())).isEqualTo((long) MEGABYTES << 20);
            return checked.getChecksum().getValue();
        }
    }

    /** Each megabyte starts at another place in one random block, so that chunks out of order would show. */
    private static InputStream content() {
        byte[] block = new byte[(1 << 20) + MEGABYTES];
        new Random(1).nextBytes(block);
        return new SequenceInputStream(Collections.enumeration(IntStream.range(0, MEGABYTES)
                .mapToObj(i -> new ByteArrayInputStream(block, i, 1 << 20))
                .toList()));
    }
}
