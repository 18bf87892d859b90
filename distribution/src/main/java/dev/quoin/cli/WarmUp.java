package dev.quoin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quoin.api.model.Props;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Runs {@code convert} or {@code serve} on scratch files, so that the JVM can archive the classes that it loads.
 * {@code lib/class-data.sh} calls it with the command and an empty folder.
 */
public final class WarmUp {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final String SAMPLE = """
            ---
            title: Sample
            ---
            # A heading

            Some **bold**, *slanted* and ~~struck~~ text &amp; `code`, <span title="t">markup</span>, $x$, a note[^1],
            [a link][home], ![a picture](a.png) and www.example.com.

            1. One
               - [x] Two

            > [!NOTE]
            > Quoted

            ```java
            code
            ```

            | a | b |
            | - | - |
            | c | d |

            <div><!-- raw --><p>Markup</p></div>

            ***

            [^1]: The note

            [home]: https://example.com
            """;

    private WarmUp() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        // The user's command is waiting for this one.
        CompletableFuture.delayedExecutor(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .execute(() -> Runtime.getRuntime().halt(1));
        Path folder = Path.of(arguments[1]);
        try {
            if (arguments[0].equals("serve")) {
                serve(folder.resolve("home"));
            } else {
                convert(folder);
            }
        } catch (IOException | RuntimeException e) {
            Runtime.getRuntime().halt(1);
        }
        System.exit(0);
    }

    /** In one run: of two hosts' copies of a class the JVM keeps either, and drops the subclasses of the other. */
    private static void convert(Path folder) throws IOException {
        List<String> call = new ArrayList<>(List.of("convert", "--to", "html", "--home", folder.toString()));
        for (String ending : List.of("md", "html", "txt")) {
            call.add(Files.writeString(folder.resolve("sample." + ending), SAMPLE)
                    .toString());
        }
        call.add(Files.writeString(folder.resolve("sample.json"), "{}").toString());
        Main.run(call.toArray(String[]::new));
    }

    private static void serve(Path home) throws IOException, InterruptedException {
        var server = new Thread(() -> Main.run("serve", "--port", "0", "--home", home.toString()));
        server.start();
        Path address = home.resolve("address");
        while (!Files.exists(address) || !Files.readString(address).endsWith("\n")) {
            server.join(20);
            if (!server.isAlive()) {
                throw new IOException("the host did not start");
            }
        }
        Main.run("plugins", "list", "--home", home.toString());
        Remote remote = Remote.find(null, new Home(home));
        Props created = (Props) remote.call("POST", "/api/documents?from=markdown", SAMPLE.getBytes(UTF_8))
                .value();
        String document = "/api/documents/" + created.get("id");
        remote.call("POST", document + "/commands", """
                {"commands": [{"name": "typeText", "text": "A line\\n"}, {"name": "getHTML"}]}""".getBytes(UTF_8));
        remote.call("GET", document, null);
        remote.call("GET", "/api/registry", null);
    }
}
