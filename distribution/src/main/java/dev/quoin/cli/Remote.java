package dev.quoin.cli;

import static dev.quoin.api.QuoinException.invalid;
import static dev.quoin.api.QuoinException.refused;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Props;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A running host, reached over HTTP. */
final class Remote {
    private static final Duration CONNECT_PATIENCE = Duration.ofSeconds(10);
    private static final Duration ANSWER_PATIENCE = Duration.ofMinutes(5);
    private static final JsonFactory JSON = new JsonFactory();

    /** A successful answer, as text and as plain values. */
    record Answer(int status, String json, Object value) {}

    private final String base;
    private final String token;

    private Remote(String base, String token) {
        this.base = base.replaceFirst("/*(#.*)?$", "");
        this.token = token;
    }

    static Remote find(@Nullable URI url, Home home) throws IOException {
        if (url == null) {
            if (!Files.exists(home.addressFile())) {
                throw refused("no host is running in " + home.path()
                        + ": start one with 'quoin serve', or give --home or --url");
            }
            return new Remote(Files.readString(home.addressFile()).strip(), home.token());
        }
        if (url.getHost() == null || !List.of("http", "https").contains(String.valueOf(url.getScheme()))) {
            throw invalid("--url must be like http://127.0.0.1:8080, not " + url);
        }
        // The home's token is for the home's host, and is not sent to any other address.
        String fragment = Objects.requireNonNullElse(url.getFragment(), "");
        return new Remote(
                url.toString(),
                fragment.startsWith("token=")
                        ? fragment.substring("token=".length())
                        : Home.environment("QUOIN_TOKEN")
                                .orElseThrow(() -> invalid("--url needs the host's token in QUOIN_TOKEN")));
    }

    Answer call(String method, String path, byte @Nullable [] body) {
        HttpRequest.Builder request = request(path)
                .timeout(ANSWER_PATIENCE)
                .method(
                        method,
                        body == null
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(body));
        HttpResponse<String> response = send(request, HttpResponse.BodyHandlers.ofString());
        return answer(response.statusCode(), response.body());
    }

    /** Posts jars as the files of a multipart form. */
    Answer postJars(String path, List<byte[]> jars) {
        String boundary = UUID.randomUUID().toString();
        var form = new ByteArrayOutputStream();
        for (int i = 0; i < jars.size(); i++) {
            form.writeBytes(("--" + boundary + "\r\nContent-Disposition: form-data; name=\"jar\"; filename=\"" + i
                            + ".jar\"\r\n\r\n")
                    .getBytes(UTF_8));
            form.writeBytes(jars.get(i));
            form.writeBytes("\r\n".getBytes(UTF_8));
        }
        form.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
        HttpResponse<String> response = send(
                request(path)
                        .timeout(ANSWER_PATIENCE)
                        .header("Content-Type", "multipart/form-data; boundary=" + boundary)
                        .POST(HttpRequest.BodyPublishers.ofByteArray(form.toByteArray())),
                HttpResponse.BodyHandlers.ofString());
        return answer(response.statusCode(), response.body());
    }

    /** Sends a body of any length, and waits for as long as the host takes. */
    void upload(String path, InputStream body) {
        // A refusal that comes before the body is sent would show only as a broken connection.
        call("GET", "/api/tokens", null);
        HttpResponse<String> response = send(
                request(path).POST(HttpRequest.BodyPublishers.ofInputStream(() -> body)),
                HttpResponse.BodyHandlers.ofString());
        answer(response.statusCode(), response.body());
    }

    void download(String path, OutputStream target) throws IOException {
        HttpResponse<InputStream> response = send(request(path), HttpResponse.BodyHandlers.ofInputStream());
        try (InputStream body = response.body()) {
            if (response.statusCode() != HttpURLConnection.HTTP_OK
                    || !response.headers().allValues("Content-Type").contains("application/octet-stream")) {
                throw refusal(response.statusCode(), parse(new String(body.readAllBytes(), UTF_8)));
            }
            body.transferTo(target);
        }
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(base + path)).header("Authorization", "Bearer " + token);
    }

    private <T> HttpResponse<T> send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> reader) {
        try {
            return HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(CONNECT_PATIENCE)
                    .build()
                    .send(request.build(), reader);
        } catch (IOException e) {
            throw new QuoinException(
                    QuoinException.Kind.UNAVAILABLE,
                    "cannot reach the host at " + base + ": "
                            + (e instanceof ConnectException ? "nothing listens there" : Main.cause(e)),
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new QuoinException(QuoinException.Kind.UNAVAILABLE, "interrupted", e);
        }
    }

    private Answer answer(int status, String body) {
        if (status == HttpURLConnection.HTTP_NO_CONTENT) {
            return new Answer(status, "{}", Props.EMPTY);
        }
        Object value = parse(body);
        if (value != null && status < HttpURLConnection.HTTP_MULT_CHOICE) {
            return new Answer(status, body, value);
        }
        throw refusal(status, value);
    }

    private QuoinException refusal(int status, @Nullable Object body) {
        return refused(
                body instanceof Props problem && problem.get("detail") instanceof String detail
                        ? detail
                        : base + " answered with status " + status + ", and not as Quoin does");
    }

    private static @Nullable Object parse(String json) {
        try (JsonParser parser = JSON.createParser(json)) {
            return parser.nextToken() != null && parser.currentToken().isStructStart() ? value(parser) : null;
        } catch (IOException notJson) {
            return null;
        }
    }

    private static @Nullable Object value(JsonParser parser) throws IOException {
        if (parser.isExpectedStartObjectToken()) {
            Props.Builder object = Props.builder();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                object.put(key, value(parser));
            }
            return object.build();
        }
        if (parser.isExpectedStartArrayToken()) {
            List<@Nullable Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(parser));
            }
            return items;
        }
        return parser.getValueAsString();
    }
}
