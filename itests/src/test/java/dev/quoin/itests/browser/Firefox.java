package dev.quoin.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stock Firefox, driven over WebDriver BiDi. Playwright drives only its own build, which it would have to download. */
final class Firefox implements AutoCloseable, WebSocket.Listener {
    private static final Pattern LISTENING = Pattern.compile("WebDriver BiDi listening on (ws://\\S+)");
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Map<String, String> KEYS = Map.of(
            "Backspace",
            "\uE003",
            "Tab",
            "\uE004",
            "Enter",
            "\uE006",
            "Shift",
            "\uE008",
            "Control",
            "\uE009",
            "End",
            "\uE010",
            "ArrowLeft",
            "\uE012",
            "ArrowUp",
            "\uE013",
            "ArrowDown",
            "\uE015",
            "Delete",
            "\uE017");

    private final Map<Integer, CompletableFuture<JsonNode>> answers = new ConcurrentHashMap<>();
    private final StringBuilder message = new StringBuilder();
    private final Process process;
    private final WebSocket socket;
    private final String tab;

    Firefox(Path program, Path profile) throws IOException {
        Path log = profile.resolve("output");
        var builder = new ProcessBuilder(
                program.toString(),
                "--headless",
                "--no-remote",
                "--remote-debugging-port=0",
                "--profile",
                profile.toString());
        builder.environment().put("HOME", profile.toString());
        process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        await().atMost(PATIENCE)
                .until(() -> !process.isAlive()
                        || LISTENING.matcher(Files.readString(log)).find());
        Matcher address = LISTENING.matcher(Files.readString(log));
        assertThat(address.find()).as(Files.readString(log)).isTrue();
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create(address.group(1) + "/session"), this)
                .join();
        call("session.new", Map.of("capabilities", Map.of()));
        tab = call("browsingContext.create", Map.of("type", "tab"))
                .get("context")
                .asText();
    }

    void visit(String address) {
        call("browsingContext.navigate", Map.of("context", tab, "url", address, "wait", "complete"));
    }

    /** The value of an expression, by way of JSON. */
    JsonNode evaluate(String expression) {
        JsonNode answer = call(
                "script.evaluate",
                Map.of(
                        "expression",
                        "(async () => JSON.stringify(await (" + expression + ") ?? null))()",
                        "target",
                        Map.of("context", tab),
                        "awaitPromise",
                        true,
                        "userActivation",
                        true));
        assertThat(answer.get("type").asText()).as(answer.toString()).isEqualTo("success");
        return read(answer.at("/result/value").asText());
    }

    void type(String text) {
        text.codePoints().forEach(letter -> chord(List.of(letter == '\n' ? "Enter" : Character.toString(letter))));
    }

    void press(String... chords) {
        List.of(chords).forEach(each -> chord(List.of(each.split("\\+"))));
    }

    /** Presses the mouse at one place, and lets go at another. */
    void drag(int x, int y, int toX, int toY) {
        perform(
                "pointer",
                List.of(
                        Map.of("type", "pointerMove", "x", x, "y", y),
                        Map.of("type", "pointerDown", "button", 0),
                        Map.of("type", "pointerMove", "x", (x + toX) / 2, "y", (y + toY) / 2),
                        Map.of("type", "pointerMove", "x", toX, "y", toY),
                        Map.of("type", "pointerUp", "button", 0)));
    }

    private void chord(List<String> keys) {
        List<Map<String, ?>> actions = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            String value = KEYS.getOrDefault(keys.get(i), keys.get(i));
            actions.addAll(
                    i, List.of(Map.of("type", "keyDown", "value", value), Map.of("type", "keyUp", "value", value)));
        }
        perform("key", actions);
    }

    private void perform(String device, List<Map<String, ?>> actions) {
        call(
                "input.performActions",
                Map.of("context", tab, "actions", List.of(Map.of("type", device, "id", device, "actions", actions))));
    }

    private JsonNode call(String method, Map<String, ?> parameters) {
        int id = answers.size();
        var answer = new CompletableFuture<JsonNode>();
        answers.put(id, answer);
        socket.sendText(
                        JSON.valueToTree(Map.of("id", id, "method", method, "params", parameters))
                                .toString(),
                        true)
                .join();
        JsonNode reply =
                answer.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
        assertThat(reply.get("type").asText()).as(reply.toString()).isEqualTo("success");
        return reply.get("result");
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        message.append(part);
        if (last) {
            JsonNode reply = read(message.toString());
            message.setLength(0);
            answers.get(reply.get("id").asInt()).complete(reply);
        }
        return WebSocket.Listener.super.onText(from, part, last);
    }

    private static JsonNode read(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException e) {
            throw new AssertionError(json, e);
        }
    }

    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
