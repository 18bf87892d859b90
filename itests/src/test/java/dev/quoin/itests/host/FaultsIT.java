package dev.quoin.itests.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.quoin.itests.support.Callback;
import dev.quoin.itests.support.Postgres;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The faults that need a real host: hangs that are deaf to interrupts, and those of drop types and bundles' listeners. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FaultsIT {
    private static final String TYPE_X = "{'client':'a','commands':[{'name':'typeText','text':'x'}]}";
    private static final List<String> OF_DROPS =
            List.of("dropCreate", "dropInsertData", "dropRender", "dropToPlainText");

    private Server server;

    @BeforeAll
    void start(@TempDir Path home) throws IOException {
        Files.writeString(
                Files.createDirectories(home.resolve("conf")).resolve("quoin.properties"),
                "quoin.pluginTimeoutSeconds = 4\nquoin.bundleTimeoutSeconds = 8\n");
        server = new Server(home);
    }

    /** The requests that hang would hold up a clean stop. */
    @AfterAll
    void stop() {
        server.kill();
    }

    @Test
    void aHangInAnyCallbackHoldsUpNeitherOtherDocumentsNorTheUninstall() {
        String other = server.create("text", "other");
        Map<Callback, String> documents = new EnumMap<>(Callback.class);
        // Stored first, so that a migration is first run by opening the document.
        Stream.of(Callback.values())
                .forEach(callback -> documents.put(callback, server.create("json", callback.document())));
        List<String> bundles = Stream.concat(
                        documents.keySet().stream().map(callback -> callback.key), OF_DROPS.stream())
                .toList();
        bundles.forEach(key -> server.install(TestJar.hangingIn(key).bytes()).expect(201));
        List<HttpRequest.Builder> provocations = new ArrayList<>(provokeDrops());
        documents.forEach((callback, document) -> provocations.add(provoke(callback, document)));
        // Twice, so that some wait behind those that hang.
        Stream.concat(provocations.stream(), provocations.stream()).forEach(request -> {
            var unused = sendAndForget(request);
        });

        server.commands(other, TYPE_X).expect(200);
        for (String key : bundles) {
            await().atMost(Server.PATIENCE)
                    .untilAsserted(() -> assertThat(problems(key)).as(key).contains("did not return within"));
        }
        assertThat(server.metric("quoin_plugin_calls_hanging")).isGreaterThanOrEqualTo(bundles.size());
        assertThat(server.metric("quoin_plugin_faults_total")).isGreaterThanOrEqualTo(bundles.size());

        // Now that the callbacks are known to hang, the same requests are answered without them.
        documents.forEach((callback, document) -> {
            Server.Reply reply = server.send(provoke(callback, document));
            if (callback.way == Callback.Way.EDIT) {
                assertThat(reply.status()).as("%s: %s", callback, reply.text()).isIn(200, 422);
            } else {
                assertThat(reply.expect(200).text()).as("%s", callback).contains(Callback.WORDS);
            }
        });
        provokeDrops()
                .forEach(request -> assertThat(server.send(request).status()).isIn(200, 201, 422));
        assertThat(server.blocks(documents.get(Callback.COMMAND)))
                .as("a failed command changes nothing")
                .hasSize(3);

        bundles.forEach(key -> server.delete("/api/bundles/" + key).expect(200));
        documents.values().forEach(document -> {
            server.commands(document, TYPE_X).expect(200);
            assertThat(server.types(document)).containsOnly("Paragraph");
            assertThat(server.markdown(document)).contains(Callback.WORDS);
        });
        server.commands(other, TYPE_X).expect(200);
        assertThat(server.markdown(other)).isEqualTo("otherxx\n");
    }

    @Test
    void moreHangingRequestsThanAServerUsuallyHasThreadsLeaveItServing() {
        String document = server.create("json", Callback.RENDER.document());
        server.install(TestJar.hangingIn("render").bytes()).expect(201);
        String other = server.create("text", "other");
        double before = server.metric("quoin_plugin_calls_hanging");
        List<CompletableFuture<?>> requests = Stream.<CompletableFuture<?>>generate(
                        () -> sendAndForget(provoke(Callback.RENDER, document)))
                .limit(250)
                .toList();
        await().atMost(Server.PATIENCE)
                .until(() -> server.metric("quoin_plugin_calls_hanging")
                                - before
                                + requests.stream()
                                        .filter(CompletableFuture::isDone)
                                        .count()
                        == requests.size());
        server.commands(other, TYPE_X).expect(200);
        server.delete("/api/bundles/render").expect(200);
    }

    @Test
    void hangingListenersHoldUpNoEditNoEventAndNoInstall() throws Exception {
        String document = server.create("text", "one");
        server.install(TestJar.hangingIn("listeners")
                        .header("Note-Document", document.replaceAll(".*/", ""))
                        .bytes())
                .expect(201);
        try (Stream<String> events = server.client
                .send(server.request(document + "/events").build(), HttpResponse.BodyHandlers.ofLines())
                .body()) {
            for (int i = 0; i < 3; i++) {
                server.commands(document, TYPE_X).expect(200);
                server.post("/api/drops", "{\"type\":\"text\",\"markdown\":\"a\"}")
                        .expect(201);
            }
            assertThat(events.filter(line -> line.startsWith("id: ")).limit(3).toList())
                    .containsExactly("id: 2", "id: 3", "id: 4");
        }
        server.install(TestJar.note("1.0.0").bytes()).expect(201);
        await().atMost(Server.PATIENCE)
                .untilAsserted(
                        () -> assertThat(problems("listeners")).contains("a listener failed: it did not return"));
        server.delete("/api/bundles/listeners").expect(200);
    }

    @Test
    void onPostgresqlAHangingEditGivesBackItsLockAndConnection(@TempDir Path home) throws IOException {
        Files.writeString(
                Files.createDirectories(home.resolve("conf")).resolve("quoin.properties"),
                "quoin.pluginTimeoutSeconds = 4\n");
        var node = new Server(home, Postgres.shared().newDatabase());
        try {
            node.install(TestJar.hangingIn("command").bytes()).expect(201);
            String document = node.create("json", Callback.COMMAND.document());
            var hanging = node.client.sendAsync(
                    node.request(document + "/commands")
                            .POST(HttpRequest.BodyPublishers.ofString(
                                    "{\"commands\":" + Callback.COMMAND.commands() + "}"))
                            .build(),
                    HttpResponse.BodyHandlers.discarding());
            await().atMost(Server.PATIENCE).until(() -> node.metric("quoin_plugin_calls_hanging") == 1);
            node.commands(document, TYPE_X).expect(200);
            node.delete("/api/bundles/command").expect(200);
            assertThat(node.markdown(document)).contains(Callback.WORDS).contains("x");
            assertThat(hanging).isNotDone();
        } finally {
            node.kill();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"throw", "overflow", "null", "deep"})
    void faultyDropTypesAndListenersCostOnlyTheirOwnPart(String fault) {
        String document = server.create("text", "one");
        OF_DROPS.forEach(key -> server.install(TestJar.faultyIn(key, fault)
                        .header("Note-Document", document.replaceAll(".*/", ""))
                        .bytes())
                .expect(201));
        assertThat(provokeDrops())
                .extracting(request -> server.send(request).status())
                .containsExactly(422, 422, 200, 201);
        server.commands(document, TYPE_X).expect(200);
        for (String key : OF_DROPS) {
            if (fault.equals("throw") || fault.equals("overflow")) {
                await().atMost(Server.PATIENCE)
                        .untilAsserted(() -> assertThat(problems(key))
                                .contains("a listener failed", key.toLowerCase(Locale.ROOT) + "'s"));
            }
            server.delete("/api/bundles/" + key).expect(200);
        }
    }

    @Test
    void aBundleWhoseSpecHangsIsRefusedAndOthersStillInstall() {
        assertThat(server.install(TestJar.hangingIn("spec").bytes()).problem(422))
                .contains("did not start within");
        assertThat(server.bundle("com.example.spec")).isEmpty();
        server.install(TestJar.plugin("com.example.memo", "1.0.0", "Memo").bytes())
                .expect(201);
    }

    @Test
    void aCommandThatHasBegunEndsOnItsOwnVersionWhenThePluginIsUpdated() throws Exception {
        String document = server.create("text", "one");
        server.install(TestJar.lateLoading("1.0.0").bytes()).expect(201);
        byte[] update = TestJar.lateLoading("2.0.0").bytes();
        long start = System.nanoTime();
        var command =
                CompletableFuture.supplyAsync(() -> server.commands(document, "{'commands':[{'name':'Late.answer'}]}"));
        await().atMost(Server.PATIENCE)
                .pollInterval(Duration.ofMillis(10))
                .until(() -> server.log().contains("Late.answer has begun"));
        server.install(update).expect(200);
        Server.Reply reply = command.get();
        assumeTrue(System.nanoTime() - start < Duration.ofSeconds(3).toNanos(), "an update waits 3 s at most");
        assertThat(reply.expect(200).json().get("results")).isEqualTo(List.of("1.0.0 loaded"));
        assertThat(problems("late")).isEqualTo("[]");
    }

    private HttpRequest.Builder provoke(Callback callback, String document) {
        return switch (callback.way) {
            case EXPORT -> server.request(document + "?format=" + callback.format() + "&theme=" + callback.theme());
            case HTML, MARKDOWN -> post("/api/convert?to=text&from=" + callback.format(), callback.source());
            case EDIT -> post(document + "/commands", "{\"client\":\"a\",\"commands\":" + callback.commands() + "}");
        };
    }

    private List<HttpRequest.Builder> provokeDrops() {
        String insert = "{\"data\":{\"text/plain\":\"a\"}}";
        String target = server.post("/api/drops", "{\"type\":\"xdropinsertdata\"}")
                .expect(201)
                .string("id");
        server.post("/api/drops", "{\"type\":\"xdroprender\"}").expect(201);
        return List.of(
                post("/api/drops/insert?type=xdropcreate", insert),
                post("/api/drops/" + target + "/insert", insert),
                server.request("/api/drops?type=xdroprender&cards=true"),
                post("/api/drops", "{\"type\":\"xdroptoplaintext\",\"markdown\":\"a\"}"));
    }

    private HttpRequest.Builder post(String path, String body) {
        return server.request(path).POST(HttpRequest.BodyPublishers.ofString(body));
    }

    private CompletableFuture<?> sendAndForget(HttpRequest.Builder request) {
        return server.client.sendAsync(request.build(), HttpResponse.BodyHandlers.discarding());
    }

    private String problems(String key) {
        return String.valueOf(server.bundle("com.example." + key).orElseThrow().get("problems"));
    }
}
