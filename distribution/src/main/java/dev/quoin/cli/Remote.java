package dev.quoin.cli;

import static dev.quoin.api.QuoinException.invalid;
import static dev.quoin.api.QuoinException.refused;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Props;
import java.io.IOException;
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
        HttpRequest request = HttpRequest.newBuilder(URI.create(base + path))
                .header("Authorization", "Bearer " + token)
                .timeout(ANSWER_PATIENCE)
                .method(
                        method,
                        body == null
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        HttpResponse<String> response;
        try {
            response = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(CONNECT_PATIENCE)
                    .build()
                    .send(request, HttpResponse.BodyHandlers.ofString());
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
        if (response.statusCode() == HttpURLConnection.HTTP_NO_CONTENT) {
            return new Answer(response.statusCode(), "{}", Props.EMPTY);
        }
        Object value = parse(response.body());
        if (value != null && response.statusCode() < HttpURLConnection.HTTP_MULT_CHOICE) {
            return new Answer(response.statusCode(), response.body(), value);
        }
        throw refused(
                value instanceof Props problem && problem.get("detail") instanceof String detail
                        ? detail
                        : base + " answered with status " + response.statusCode() + ", and not as Quoin does");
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
