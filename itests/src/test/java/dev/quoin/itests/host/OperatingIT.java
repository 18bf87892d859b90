package dev.quoin.itests.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.quoin.core.shared.json.Json;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What an operator sees of a host: its metrics, its log, and how it stops. */
class OperatingIT extends Served {
    @Test
    void metricsCountRequestsByRouteAndNeverByPath() {
        String found = "quoin_http_requests_total{route=\"GET /api/documents/{id}/info\",status=\"200\"}";
        String document = server.create("text", "a");
        double before = server.metric(found);
        server.get(document + "/info").expect(200);
        server.get(document + "/info").expect(200);
        server.get("/api/made-up").problem(404);
        await().atMost(Server.PATIENCE).until(() -> server.metric(found) == before + 2);

        Server.Reply scrape = server.get("/metrics").expect(200);
        assertThat(scrape.header("Content-Type")).startsWith("text/plain;version=0.0.4");
        assertThat(scrape.text()).doesNotContain("made-up", document);
        assertThat(scrape.text().lines())
                .allMatch(line -> line.matches("# HELP \\w+ .+|# TYPE \\w+ (counter|gauge|histogram)"
                        + "|\\w+(\\{\\w+=\"[^\"]*\"(,\\w+=\"[^\"]*\")*})? [\\d.E-]+"))
                .doesNotHaveDuplicates();
        assertThat(server.metric("quoin_http_request_duration_seconds_count{route=\"GET /api/documents/{id}/info\"}"))
                .isEqualTo(before + 2);

        server.post("/api/bundles/divider/stop", "").expect(200);
        assertThat(server.metric("quoin_bundles{state=\"stopped\"}")).isEqualTo(1);
        server.post("/api/bundles/divider/start", "").expect(200);
        assertThat(server.metric("quoin_bundles{state=\"stopped\"}")).isZero();
    }

    @Test
    void eachChangeOfABundleLeavesAnAuditLine() throws IOException {
        Server.Reply token = server.post("/api/tokens", "{\"role\":\"admin\",\"name\":\"deploy job\"}");
        server.send(server.anonymous("/api/bundles")
                        .header("Authorization", "Bearer " + token.string("token"))
                        .header("X-Forwarded-For", "192.0.2.7")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(
                                TestJar.note("1.0.0").bytes())))
                .expect(201);
        server.install(TestJar.note("2.0.0").bytes()).expect(200);
        server.install(TestJar.note("3.0.0").mode("throw").bytes()).problem(422);
        server.post("/api/bundles/note/stop", "").expect(200);
        server.post("/api/bundles/note/start", "").expect(200);
        server.delete("/api/bundles/note?dryRun=true").expect(200);
        server.delete("/api/bundles/note").expect(200);
        String home = " by=\"the home's token from 127.0.0.1\"";
        assertThat(audit("com.example.note"))
                .containsExactly(
                        "action=install version=1.0.0 outcome=done by=\"token " + token.string("id")
                                + " (deploy job) from 127.0.0.1 for 192.0.2.7\"",
                        "action=update version=2.0.0 outcome=done" + home,
                        "action=update version=3.0.0 outcome=failed reason=\"com.example.note 3.0.0 was not installed:"
                                + " it failed to start: java.lang.IllegalStateException: the licence key is missing\""
                                + home,
                        "action=stop version=2.0.0 outcome=done" + home,
                        "action=start version=2.0.0 outcome=done" + home,
                        "action=uninstall version=2.0.0 outcome=done" + home);
        assertThat(server.log())
                .contains("action=issue token=" + token.string("id") + " role=admin")
                .doesNotContain(token.string("token"));
    }

    @Test
    void soDoesTheDeployFolder() throws IOException {
        Path jar = Files.write(
                server.home.resolve("deploy/memo.jar"),
                TestJar.plugin("com.example.memo", "1.0.0", "Memo").bytes());
        await().atMost(Server.PATIENCE).until(() -> audit("com.example.memo").size() == 1);
        Files.delete(jar);
        await().atMost(Server.PATIENCE)
                .untilAsserted(() -> assertThat(audit("com.example.memo"))
                        .containsExactly(
                                "action=install version=1.0.0 outcome=done by=\"the file " + jar + "\"",
                                "action=uninstall version=1.0.0 outcome=done by=\"the removal of " + jar + "\""));
    }

    @Test
    void onSigtermRequestsFinishStreamsEndAndTheDatabaseCloses() throws Exception {
        var stream = server.client.send(server.request("/api/events").build(), HttpResponse.BodyHandlers.ofLines());
        String answer;
        try (var slow = new RawRequest(server, "POST /api/documents?from=markdown", "Content-Length: 12")) {
            slow.send("# Half");
            // The request for the metrics is the other one.
            await().atMost(Server.PATIENCE).until(() -> server.metric("quoin_http_requests_in_flight") == 2);
            server.terminate();
            await().atMost(Server.PATIENCE)
                    .until(() -> server.get("/api/health").text().contains("the host is stopping"));
            slow.send(" a day");
            answer = slow.answer();
        }
        assertThat(answer).startsWith("HTTP/1.1 201");
        assertThat(stream.body()).as("a stream that is cut off throws").contains(":");
        server.close();
        assertThat(server.log().substring(server.log().indexOf("Stopping")))
                .doesNotContain("WARN", "ERROR", "\tat ")
                .endsWith("Stopped\n");
        assertThat(server.home.resolve("data/quoin.db-wal")).doesNotExist();

        server = new Server(server.home);
        String document = "/api/documents/"
                + Json.readObject(answer.substring(answer.indexOf('{'))).get("id");
        assertThat(server.markdown(document)).isEqualTo("# Half a day\n");
    }

    private List<String> audit(String bundle) throws IOException {
        return server.log()
                .lines()
                .filter(line -> line.contains(" audit - ") && line.contains(" bundle=" + bundle))
                .map(line -> line.replaceAll("^.* audit - | bundle=\\S+| sha256=\\p{XDigit}{64}", ""))
                .toList();
    }
}
