package dev.quoin.itests.host;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.format.Format;
import dev.quoin.api.model.Props;
import java.net.http.HttpRequest;
import java.nio.charset.Charset;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DocumentsIT extends Served {
    @Test
    void aRequestsCharsetIsHonoured() {
        assertThat(sendPolish("text/plain; Charset=\"ISO-8859-2\"").expect(200).text())
                .isEqualTo("Zażółć\n");
        assertThat(sendPolish("text/plain").problem(400)).contains("charset");
        assertThat(sendPolish("text/plain;charset=utf-8").problem(400)).contains("line 1 is not valid utf-8");
        assertThat(sendPolish("text/plain;charset=klingon").problem(400)).contains("unknown encoding");
    }

    private Server.Reply sendPolish(String mediaType) {
        return server.send(server.request("/api/convert?from=text&to=markdown")
                .header("Content-Type", mediaType)
                .POST(HttpRequest.BodyPublishers.ofString("Zażółć", Charset.forName("ISO-8859-2"))));
    }

    @Test
    void aDocumentIsReadInEveryFormat() {
        Server.Reply created = server.call(
                        "POST",
                        "/api/documents?from=markdown",
                        Samples.TRIP,
                        "Content-Type",
                        "application/x-www-form-urlencoded")
                .expect(201);
        assertThat(created.json().toMap())
                .containsEntry("title", "Trip to Porto")
                .containsEntry("revision", 1);
        String document = created.header("Location");
        for (Format format : Format.values()) {
            Server.Reply reply = server.get(document + "?format=" + format).expect(200);
            assertThat(reply.text()).contains("raincoat", "Tram to the sea");
            assertThat(reply.header("ETag")).isEqualTo("\"1\"");
        }
        Server.Reply page = server.get(document + "?format=html&theme=material").expect(200);
        assertThat(page.text()).contains("<title>Trip to Porto</title>");
        assertThat(page.header("Content-Security-Policy"))
                .contains("default-src 'none'")
                .doesNotContain("script-src");
        assertThat(server.get(document + "?format=text&blocks=" + server.blockId(document, 0))
                        .text()
                        .strip())
                .isEqualTo("Trip to Porto");
    }

    @Test
    void badInputNamesItsCause() {
        assertThat(server.post("/api/convert?from=markdown&to=html", "*hi*")
                        .expect(200)
                        .text())
                .contains("<em>hi</em>");
        assertThat(server.post("/api/documents?from=json", "{\"a\":\n[").problem(400))
                .contains("malformed JSON", "line 2");
        assertThat(server.post("/api/convert?from=docx&to=html", "").problem(400))
                .contains("docx");
        assertThat(server.post("/api/convert?from=text&to=html&theme=neon", "").problem(400))
                .contains("neon");
        assertThat(server.post("/api/documents", "").problem(400)).contains("from");
        assertThat(server.get("/api/documents/nope").problem(404)).contains("nope");
        assertThat(server.get("/api/documents?limit=many").problem(400)).contains("limit");
        assertThat(server.post("/api/documents?from=markdown", "a\n\n".repeat(3001))
                        .problem(413))
                .contains("quoin.limit.blocks");
    }

    @Test
    void replacingHonoursIfMatchAndKeepsEarlierRevisions() {
        String document = server.create("markdown", Samples.TRIP);
        Props first = server.get(document).json();
        assertThat(server.call("PUT", document + "?from=markdown", "second", "If-Match", "\"1\"")
                        .expect(200)
                        .header("ETag"))
                .isEqualTo("\"2\"");
        server.call("PUT", document + "?from=markdown", "lost", "If-Match", "\"1\"")
                .problem(412);
        assertThat(server.markdown(document)).isEqualTo("second\n");
        assertThat(server.get(document + "?revision=1").json()).isEqualTo(first);
        assertThat(server.get(document + "?revision=3").problem(404)).contains("revision 3");
    }

    @Test
    void documentsAreRenamedTrashedAndRestored() {
        String document = server.create("text", "keep me");
        assertThat(server.call("PATCH", document, "{\"title\":\"Größe\"}")
                        .expect(200)
                        .string("title"))
                .isEqualTo("Größe");
        server.delete(document).expect(204);
        assertThat(server.get(document).problem(404)).contains("trash");
        assertThat(server.get("/api/documents").text()).doesNotContain("Größe");
        assertThat(server.get("/api/documents?trashed=true").text()).contains("Größe");
        server.post(document + "/restore", "").expect(200);
        assertThat(server.markdown(document)).isEqualTo("keep me\n");
        server.delete(document + "?permanent=true").expect(204);
        server.post(document + "/restore", "").problem(404);
    }

    @Test
    void namesThatNoColumnWouldTakeAreKept() {
        String longName = new Random(1)
                .ints(3000, 0x4e00, 0x9000)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        List<String> ids = List.of("a\\u0000", "a\\uFFFD", longName);
        String document = server.create(
                "json", ids.stream().map(id -> """
                "%s": {"id": "%<s", "type": "Paragraph", "meta": {"order": 0},
                    "value": [{"type": "paragraph", "children": [{"text": "nul\\u0000here", "%<s": true}]}]}""".formatted(id)).collect(Collectors.joining(",", "{", "}")));
        for (String id : ids) {
            server.commands(
                            document,
                            "{'client':'\\u0000','requestId':'\\u0000%d','commands':[{'name':'moveBlock','blockId':'%s','to':0}]}"
                                    .formatted(ids.indexOf(id), id))
                    .expect(200);
        }

        assertThat(server.blocks(document))
                .extracting(block -> block.get("id"))
                .containsExactly(longName, "a\uFFFD", "a\0");
        assertThat(server.get(document + "?format=json").text()).contains("nul\\u0000here");
        assertThat(Server.objects(server.get("/api/search?q=nul+here").json().get("items")))
                .filteredOn(hit -> hit.get("blockId") != null)
                .hasSize(3);
    }

    @Test
    void theListIsPagedNewestFirst() {
        List.of("one", "two", "three").forEach(text -> server.create("text", text));
        Props page = server.get("/api/documents?limit=2").json();
        assertThat(Server.objects(page.get("items")))
                .extracting(item -> item.get("title"))
                .containsExactly("three", "two");
        assertThat(Server.objects(server.get("/api/documents?limit=1&after=" + page.get("next"))
                        .json()
                        .get("items")))
                .extracting(item -> item.get("title"))
                .containsExactly("one");
    }

    @Test
    void aClientKeepsItsSelectionAndUndoStack() {
        String document = server.create("markdown", "Shopping");
        server.commands(
                        document,
                        "{'client':'a','commands':[{'name':'focusBlock','blockId':'%s','at':'end'}]}"
                                .formatted(server.blockId(document, 0)))
                .expect(200);
        Props answer = server.commands(
                        document,
                        "{'client':'a','commands':[{'name':'pressKey','keys':['Enter']},{'name':'typeText','text':'- milk, **fresh**'}]}")
                .expect(200)
                .json();
        assertThat(answer.get("revision")).isEqualTo(2);
        assertThat((List<?>) answer.get("results")).hasSize(2);
        assertThat(server.markdown(document)).isEqualTo("Shopping\n\n- milk, **fresh**\n");
        assertThat(server.commands(document, "{'client':'b','commands':[{'name':'undo'}]}")
                        .json()
                        .get("results"))
                .isEqualTo(List.of(false));
        server.commands(document, "{'client':'a','commands':[{'name':'undo'}]}").expect(200);
        assertThat(server.markdown(document)).isEqualTo("Shopping\n");
    }

    @Test
    void aFailingCommandIsNamedAndChangesNothing() {
        String document = server.create("text", "one");
        assertThat(server.commands(
                                document,
                                "{'commands':[{'name':'insertBlock','type':'Divider','at':0},{'name':'deleteBlock','blockId':'ghost'}]}")
                        .problem(400))
                .contains("command 2 (deleteBlock)", "ghost");
        server.commands(document, "{'commands':'undo'}").problem(400);
        assertThat(server.get(document).header("ETag")).isEqualTo("\"1\"");
        assertThat(server.types(document)).containsExactly("Paragraph");
    }

    @Test
    void racingRetriesApplyOnceAndGetOneAnswer() {
        String document = server.create("text", "one");
        List<CompletableFuture<Props>> retries = IntStream.range(0, 6)
                .mapToObj(i -> CompletableFuture.supplyAsync(() -> server.commands(
                                document,
                                "{'client':'a','requestId':'r1','commands':[{'name':'insertBlock','type':'Divider','at':1}]}")
                        .expect(200)
                        .json()))
                .toList();
        assertThat(retries.stream().map(CompletableFuture::join).distinct()).hasSize(1);
        assertThat(server.types(document)).containsExactly("Paragraph", "Divider");
    }

    @Test
    void moreClientsAtOnceThanADocumentRemembersAreAllServed() {
        String document = server.create("text", "x");
        int clients = 100;
        List<CompletableFuture<Server.Reply>> replies = IntStream.range(0, clients)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> server.commands(
                                document, "{'client':'c%d','commands':[{'name':'typeText','text':'x'}]}".formatted(i)),
                        task -> new Thread(task).start()))
                .toList();
        replies.forEach(reply -> reply.join().expect(200));
        assertThat(server.markdown(document)).isEqualTo("x".repeat(clients + 1) + "\n");
    }

    @Test
    void anEditThatIsRefusedAtItsCommitTakesNoOtherWithIt() throws Exception {
        String document = server.create("html", Writers.html(1));
        String binned = server.create("text", "x");
        int typed = 0;
        try (var writers = new Writers(document, 1, server)) {
            for (int i = 0; i < 30; i++) {
                var typing = CompletableFuture.supplyAsync(
                        () -> server.commands(binned, "{'commands':[{'name':'typeText','text':'x'}]}"));
                server.delete(binned).expect(204);
                assertThat(typing.get().status()).isIn(200, 404);
                typed += typing.get().status() == 200 ? 1 : 0;
                server.post(binned + "/restore", "").expect(200);
            }
            writers.stopAndCheck();
            assertThat(writers.refusals).hasValue(0);
        }
        assertThat(server.markdown(binned)).isEqualTo("x".repeat(1 + typed) + "\n");
    }

    @Test
    void positionsAreMappedFromTheBaseRevision() {
        String document = server.create("markdown", "one\n\ntwo");
        server.commands(document, "{'commands':[{'name':'insertBlock','type':'HeadingOne','at':0}]}")
                .expect(200);
        server.commands(document, "{'baseRevision':1,'commands':[{'name':'insertBlock','type':'Divider','at':1}]}")
                .expect(200);
        assertThat(server.types(document)).containsExactly("HeadingOne", "Paragraph", "Divider", "Paragraph");
        server.commands(document, "{'baseRevision':9,'commands':[]}").problem(412);
    }

    @Test
    void anEditWritesOnlyTheRowsThatItChanged() throws SQLException {
        String document = server.create("markdown", "line\n\n".repeat(500));
        String typedIn = server.blockId(document, 250);
        String moved = server.blockId(document, 400);
        try (Connection connection = DriverManager.getConnection(database);
                Statement sql = connection.createStatement()) {
            sql.execute("CREATE TABLE written (id TEXT)");
            for (String event : List.of("INSERT", "UPDATE", "DELETE")) {
                String trigger = "CREATE TRIGGER on_%s AFTER %s ON blocks FOR EACH ROW ".formatted(event, event);
                String body =
                        "BEGIN INSERT INTO written VALUES (%s.id); ".formatted(event.equals("DELETE") ? "old" : "new");
                sql.execute(
                        database.startsWith("jdbc:sqlite:")
                                ? trigger + body + "END"
                                : "CREATE FUNCTION on_%s() RETURNS trigger LANGUAGE plpgsql AS '%s RETURN NULL; END'; %s EXECUTE FUNCTION on_%s()"
                                        .formatted(event, body, trigger, event));
            }
            Props answer = server.commands(document, """
                    {'commands':[{'name':'focusBlock','blockId':'%s','at':'end'},{'name':'typeText','text':' more'},
                    {'name':'moveBlock','blockId':'%s','to':3},{'name':'insertBlock','type':'Divider','at':1}]}""".formatted(typedIn, moved))
                    .expect(200)
                    .json();
            List<Object> written = new ArrayList<>();
            try (ResultSet rows = sql.executeQuery("SELECT id FROM written")) {
                while (rows.next()) {
                    written.add(rows.getString(1));
                }
            }
            assertThat(written).containsExactlyInAnyOrder(typedIn, moved, ((List<?>) answer.get("results")).get(3));
        }
    }
}
