package dev.quoin.itests.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.model.Props;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessIT extends Served {
    @Test
    void everyRouteButHealthNeedsTheToken() {
        Props paths = (Props) server.get("/api/openapi.json").expect(200).json().get("paths");
        assertThat(paths.toMap())
                .containsKeys("/api/bundles/{name}/stop", "/api/documents/{id}/commands", "/api/events");
        paths.without("/api/health")
                .forEach((path, methods) -> ((Props) methods).forEach((method, operation) -> {
                    var request = server.anonymous(path.replaceAll("\\{\\w+}", "x"))
                            .method(method.toUpperCase(Locale.ROOT), HttpRequest.BodyPublishers.noBody());
                    if (path.startsWith("/api/")) {
                        assertThat(server.send(request).problem(401)).contains("token");
                    }
                }));
        server.send(server.anonymous("/api/health")).expect(200);
        server.send(server.anonymous("/api/bundles").header("Authorization", "Bearer wrong"))
                .problem(401);
    }

    @Test
    void theTokenFileIsItsOwnersAlone() throws IOException {
        Path file = server.home.resolve("token");
        assertThat(file).content().isEqualTo(server.token + "\n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void aCookieStandsInForTheToken() {
        String cookie = server.post("/api/session", "").expect(204).header("Set-Cookie");
        assertThat(cookie).contains("HttpOnly", "SameSite=Strict").doesNotContain(server.token);
        String pair = cookie.substring(0, cookie.indexOf(';'));
        server.send(server.anonymous("/api/documents").header("Cookie", pair)).expect(200);
        server.send(server.anonymous("/api/documents").header("Cookie", pair + "0"))
                .problem(401);
    }

    @Test
    void otherOriginsAndHostNamesAreRefused() throws IOException {
        server.get("/api/bundles", "Origin", server.url).expect(200);
        assertThat(server.get("/api/bundles", "Origin", "https://example.com").problem(403))
                .contains("example.com");
        try (var socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(server.url).getPort())) {
            socket.getOutputStream()
                    .write("GET /api/health HTTP/1.1\r\nHost: example.com\r\nConnection: close\r\n\r\n"
                            .getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 403")
                    .contains("allowedHosts");
        }
    }

    @Test
    void wrongPathsAndMethodsAreProblems() {
        assertThat(server.get("/api/nothing").problem(404)).contains("/api/nothing");
        assertThat(server.delete("/api/registry").expect(405).header("Allow")).isEqualTo("GET");
    }

    @Test
    void aSecondHostIsRefusedTheHomeAndThePort(@TempDir Path otherHome) {
        assertThat(Archive.run(server.home, "serve", "--port", 0).err()).contains("another host is running");
        Archive.Run run =
                Archive.run(otherHome, "serve", "--port", URI.create(server.url).getPort());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("cannot listen").hasLineCount(1);
    }
}
