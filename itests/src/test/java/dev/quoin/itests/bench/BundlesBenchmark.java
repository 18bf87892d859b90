package dev.quoin.itests.bench;

import dev.quoin.itests.bench.Table.Target;
import dev.quoin.itests.host.Archive;
import dev.quoin.itests.host.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Installing and uninstalling the callout plugin over HTTP. The answer comes once its type is there or gone. */
final class BundlesBenchmark {
    private static final int STARTS = 5;
    private static final int ROUNDS = 41;

    private BundlesBenchmark() {}

    static void measure(Table table) throws Exception {
        Path few = homeWith(10);
        againstAStart(table, few);
        againstMoreDocuments(table, few, homeWith(10_000));
    }

    /** Each is the first of its kind in a new process, and so the slowest. */
    private static void againstAStart(Table table, Path home) throws Exception {
        var starts = new Timings();
        var installs = new Timings();
        var uninstalls = new Timings();
        for (int i = 0; i < STARTS; i++) {
            try (Server server = starts.time(() -> start(home))) {
                var unused = server.plugin("Callout").orElseThrow();
                uninstallAndInstall(server, uninstalls, installs);
            }
        }
        table.ratio("A hot install to a cold start", installs.median(), starts.median(), "ms", Target.atMost(0.1));
        table.ratio("A hot uninstall to a cold start", uninstalls.median(), starts.median(), "ms", Target.atMost(0.1));
    }

    private static void againstMoreDocuments(Table table, Path few, Path many) throws Exception {
        var amongFew = new Timings();
        var amongMany = new Timings();
        try (Server small = start(few);
                Server large = start(many)) {
            for (int i = 0; i < ROUNDS; i++) {
                uninstallAndInstall(small, amongFew, new Timings());
                uninstallAndInstall(large, amongMany, new Timings());
            }
        }
        table.ratio(
                "Uninstalling: 10,000 stored documents that use it to 10",
                amongMany.median(),
                amongFew.median(),
                "ms",
                Target.atMost(2));
    }

    private static void uninstallAndInstall(Server server, Timings uninstalls, Timings installs) throws Exception {
        byte[] jar = Files.readAllBytes(Archive.plugin("callout"));
        uninstalls.time(() -> server.delete("/api/bundles/callout").expect(200));
        boolean gone = server.plugin("Callout").isEmpty();
        installs.time(() -> server.install(jar).expect(201));
        if (!gone || server.plugin("Callout").isEmpty()) {
            throw new IllegalStateException("the answer came before the change");
        }
    }

    private static Path homeWith(int documents) throws IOException {
        Path home = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "home");
        try (Server server = start(home)) {
            for (int i = 0; i < documents; i++) {
                server.create("markdown", "# Note " + i + "\n\n> [!TIP]\n> " + Inputs.LINE);
            }
        }
        return home;
    }

    private static Server start(Path home) throws IOException {
        ProcessBuilder serve = Archive.command(home, "serve", "--port", 0);
        serve.environment().remove("JAVA_OPTS");
        return new Server(home, serve);
    }
}
