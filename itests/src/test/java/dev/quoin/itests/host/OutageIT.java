package dev.quoin.itests.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.quoin.api.model.Props;
import dev.quoin.core.shared.json.Json;
import dev.quoin.itests.host.Listener.Event;
import dev.quoin.itests.support.Postgres;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** PostgreSQL goes away, or refuses to write. */
class OutageIT extends TwoNodes {
    private static final String TYPE = "{'commands':[{'name':'typeText','text':'x'}]}";

    @Test
    void aRestartGives503AndThenEveryAnsweredEditIsThere() throws Exception {
        String document = a.create("html", Writers.html(4));
        try (var writers = new Writers(document, 4, a, b)) {
            writers.awaitMore(3);
            Postgres.shared().stop();
            try {
                for (Server node : List.of(a, b)) {
                    assertThat(node.get(document).problem(503))
                            .contains("database")
                            .doesNotContain("password");
                    node.get("/api/health").problem(503);
                    node.install(TestJar.note("1.0.0").bytes()).problem(503);
                }
                await().atMost(Server.PATIENCE).until(() -> writers.refusals.get() > 0);
            } finally {
                Postgres.shared().start();
            }
            writers.awaitMore(3);
            awaitHealth();
            writers.stopAndCheck();
        }
        assertThat(b.plugin("Note")).isEmpty();
    }

    @Test
    void aNodeThatWasCutOffCatchesUp() throws Exception {
        String near = a.create("text", "near");
        String far = a.create("text", "far");
        try (var nearChanges = new Listener(b, near + "/events", "");
                var farChanges = new Listener(b, far + "/events", "");
                var events = new Listener(b, "/api/events", "");
                var browsers = new Listener(b, "/api/live", "")) {
            sql("ALTER ROLE b NOLOGIN");
            try {
                sql("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE usename = 'b'");
                await().atMost(Server.PATIENCE).until(() -> b.get("/api/health").status() == 503);
                a.install(TestJar.plugin("com.example.memo", "1.0.0", "Memo").bytes())
                        .expect(201);
                a.commands(near, "{'commands':[{'name':'insertBlock','type':'Memo','at':0}]}")
                        .expect(200);
                a.commands(near, TYPE).expect(200);
                IntStream.range(0, REVISIONS_KEPT + 2)
                        .forEach(i -> a.commands(far, TYPE).expect(200));
                a.post("/api/drops", "{\"type\":\"text\"}").expect(201);
            } finally {
                sql("ALTER ROLE b LOGIN");
            }

            assertThat(List.of(nearChanges.next().id(), nearChanges.next().id()))
                    .containsExactly("2", "3");
            Event leap = farChanges.next();
            assertThat(leap.id()).as("one change for the history that is gone").isEqualTo("" + (REVISIONS_KEPT + 3));
            assertThat(Json.write(leap.data())).contains("far" + "x".repeat(REVISIONS_KEPT + 2));
            events.until(event -> event.name().equals("drops:create"));
            await().atMost(Server.PATIENCE).until(() -> browsers.next() == null);
        }
        awaitHealth();
        assertThat(b.plugin("Memo")).isPresent();
        assertThat(b.get(near).header("ETag")).isEqualTo("\"3\"");
        assertThat(b.get(far).json()).isEqualTo(a.get(far).json());
    }

    @Test
    void aFullDiskGivesAnErrorAndHarmsNothing() throws Exception {
        String document = a.create("text", "keep");
        Props before = b.get(document).json();
        // Each of these tables is written after others in its transaction.
        List<String> tables = List.of("blocks", "files", "bundle_jars");
        sql("CREATE FUNCTION full_disk() RETURNS trigger LANGUAGE plpgsql AS "
                + "$$ BEGIN RAISE disk_full USING MESSAGE = 'No space left on device'; END $$");
        for (String table : tables) {
            sql("CREATE TRIGGER full_disk BEFORE INSERT OR UPDATE ON " + table + " EXECUTE FUNCTION full_disk()");
        }
        try {
            assertThat(a.commands(document, TYPE).problem(503)).contains("No space left");
            a.post("/api/documents?from=text", "half made").problem(503);
            a.post("/api/files?name=a.txt", "words").problem(503);
            a.install(TestJar.note("1.0.0").bytes()).problem(503);
            for (Server node : List.of(a, b)) {
                assertThat(node.get(document).json()).isEqualTo(before);
                assertThat(node.get("/api/documents").text()).doesNotContain("half made");
                assertThat(node.plugin("Note")).isEmpty();
            }
        } finally {
            sql("DROP FUNCTION full_disk CASCADE");
        }
        assertThat(a.commands(document, TYPE).expect(200).json().get("revision"))
                .isEqualTo(2);
        assertThat(b.markdown(document)).isEqualTo("keepx\n");
    }

    @Test
    void aDatabaseThatCannotServeStopsTheStartInOneLine() throws SQLException {
        sql("CREATE DATABASE latin ENCODING 'LATIN1' TEMPLATE template0");
        String password = database.replaceFirst(".*password=", "");
        Map.of(
                        database + "wrong",
                        "authentication failed",
                        database.replaceFirst("/test\\d+", "/latin"),
                        "ENCODING 'UTF8'")
                .forEach((url, reason) -> {
                    Archive.Run run = Archive.run(folder.resolve("refused"), "serve", "--port", 0, "--database", url);
                    assertThat(run.status()).isEqualTo(1);
                    assertThat(run.err())
                            .contains(reason)
                            .doesNotContain(password)
                            .hasLineCount(1);
                });
    }

    private void awaitHealth() {
        await().atMost(Server.PATIENCE)
                .until(() ->
                        Stream.of(a, b).allMatch(node -> node.get("/api/health").status() == 200));
    }
}
