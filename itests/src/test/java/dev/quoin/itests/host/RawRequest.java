package dev.quoin.itests.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A request to a test's own host, written byte by byte where an HTTP client would tidy or buffer it. */
final class RawRequest implements AutoCloseable {
    private final Socket socket = new Socket();

    /** Sends the request line and the headers, with the admin token and, unless one is given, a local Host. */
    RawRequest(Server server, String methodAndPath, String... headers) throws IOException {
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout((int) Server.PATIENCE.toMillis());
        socket.connect(new InetSocketAddress(
                InetAddress.getLoopbackAddress(), URI.create(server.url).getPort()));
        List<String> lines = new ArrayList<>(List.of(methodAndPath + " HTTP/1.1", "Connection: close"));
        lines.add("Authorization: Bearer " + server.token);
        if (Arrays.stream(headers).noneMatch(header -> header.startsWith("Host:"))) {
            lines.add("Host: localhost");
        }
        lines.addAll(List.of(headers));
        send(String.join("\r\n", lines) + "\r\n\r\n");
    }

    static String answerTo(Server server, String methodAndPath, String... headers) throws IOException {
        try (var request = new RawRequest(server, methodAndPath, headers)) {
            return request.answer();
        }
    }

    void send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
    }

    /** All that the host sends until it closes the connection. */
    String answer() throws IOException {
        return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
