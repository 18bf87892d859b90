package dev.quoin.itests.sets;

import static dev.quoin.itests.host.Libraries.MONEY;
import static dev.quoin.itests.host.Libraries.money;
import static dev.quoin.itests.host.Libraries.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.quoin.itests.host.Server;
import dev.quoin.itests.host.TestJar;
import dev.quoin.itests.host.Thorough;
import dev.quoin.itests.support.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code kill -9} while a library and two plugins go from one major version to the next. */
@Thorough
class KilledMidSetIT {
    private static final int KILLS = Integer.getInteger("quoin.kills", 4);
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    @TempDir
    Path folder;

    @Test
    void onSqlite() throws Exception {
        killAgainAndAgain(() -> new Server(folder.resolve("home")), List.of());
    }

    @Test
    void onTwoNodes() throws Exception {
        String database = Postgres.shared().newDatabase();
        try (var other = new Server(folder.resolve("other"), database)) {
            killAgainAndAgain(() -> new Server(folder.resolve("home"), database), List.of(other));
        }
    }

    /** The first kill comes while the set's last bundle starts, and the others at random in a run of sets. */
    private void killAgainAndAgain(Callable<Server> start, List<Server> others) throws Exception {
        var random = new Random(Long.getLong("quoin.seed", 15));
        Server server = start.call();
        try {
            server.installAll("", set(1, "")).expect(201);
            String document = server.create("html", "<x-note>remember</x-note><x-memo>me</x-memo>");
            String content = server.get(document).text();
            int answered = 1;
            for (int kill = 0; kill <= KILLS; kill++) {
                answered = kill == 0 ? killWhileStarting(server) : killInARun(server, answered, random.nextInt(300));
                server = start.call();
                int found = majorOf(server);
                assertThat(found).isBetween(answered, kill == 0 ? answered : answered + 1);
                answered = found;
                List<Server> nodes = new ArrayList<>(others);
                nodes.add(server);
                for (Server node : nodes) {
                    await().atMost(PATIENCE)
                            .untilAsserted(() -> assertThat(majorOf(node)).isEqualTo(found));
                    assertThat(node.get(document).expect(200).text()).isEqualTo(content);
                }
            }
        } finally {
            server.kill();
        }
    }

    private int killWhileStarting(Server server) throws IOException {
        Path gate = folder.resolve("gate");
        var installing = CompletableFuture.runAsync(() -> server.installAll("", set(2, gate.toString())));
        await().atMost(PATIENCE).until(() -> Files.exists(gate));
        server.kill();
        assertThat(installing).failsWithin(PATIENCE);
        Files.delete(gate);
        return 1;
    }

    private static int killInARun(Server server, int major, int delayMillis) throws InterruptedException {
        var answered = new AtomicInteger(major);
        var installing = CompletableFuture.runAsync(() -> {
            while (true) {
                server.installAll("", set(answered.get() + 1, "")).expect(200);
                answered.incrementAndGet();
            }
        });
        await().atMost(PATIENCE).until(() -> answered.get() > major || installing.isDone());
        // This is the random moment, and no wait for a condition.
        Thread.sleep(delayMillis);
        assertThat(installing).isNotDone();
        server.kill();
        assertThat(installing)
                .failsWithin(PATIENCE)
                .withThrowableThat()
                .havingCause()
                .withCauseInstanceOf(IOException.class);
        return answered.get();
    }

    private static int majorOf(Server node) {
        List<String> states = Stream.of(MONEY, "com.example.note", "com.example.memo")
                .map(name -> node.bundle(name)
                        .map(bundle -> bundle.get("version") + " " + bundle.get("state"))
                        .orElse("absent"))
                .distinct()
                .toList();
        assertThat(states).singleElement().asString().endsWith(" active");
        return Integer.parseInt(states.get(0).replaceFirst("\\..*", ""));
    }

    private static TestJar[] set(int major, String gate) {
        return new TestJar[] {
            money(major),
            TestJar.note(major + ".0.0").importing(range(MONEY, major)),
            TestJar.plugin("com.example.memo", major + ".0.0", "Memo")
                    .importing(range(MONEY, major))
                    .mode(gate.isEmpty() ? "" : "wait-at-gate")
                    .header("Note-Gate", gate)
        };
    }
}
