package dev.quoin.itests.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.quoin.api.model.Props;
import dev.quoin.core.shared.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the same work in ProseMirror and Yoopta, under Node.js. */
final class Peers {
    private Peers() {}

    /** The milliseconds that each task of a script in {@code itests/peers} takes. */
    static Props run(String script, String... inputs) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("node", "peers/" + script));
        for (String input : inputs) {
            command.add(Files.writeString(Files.createTempFile(Path.of("target"), "peer", null), input)
                    .toString());
        }
        Process node = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(node.getInputStream().readAllBytes(), UTF_8);
        if (node.waitFor() != 0) {
            throw new IllegalStateException(script + " failed");
        }
        return Json.readObject(printed);
    }

    static double time(Props results, String task) {
        return ((Number) requireNonNull(results.get(task), task)).doubleValue();
    }
}
