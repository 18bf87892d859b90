package dev.quoin.itests.release;

import static dev.quoin.itests.release.Client.insertText;
import static dev.quoin.itests.release.Client.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.quoin.itests.host.Server;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.imageio.ImageIO;

/** Fills a released host with some of everything that it stores, and then notes what it answers. */
final class SampleHome {
    /** The fields of a batch that the tests send again. */
    static final String REPEATED = "'requestId':'first',";

    final Contents contents = Contents.empty();
    private final Release release;
    private final Set<String> operations = new TreeSet<>();
    private final List<String> files = new ArrayList<>();

    SampleHome(Release release) {
        this.release = release;
    }

    void fill(Server server) throws IOException {
        server.install(Files.readAllBytes(release.example("rating"))).expect(201);
        server.install(Files.readAllBytes(release.example("abbreviation"))).expect(201);
        server.call("PUT", "/api/options/Image", "{\"maxWidth\":432}").expect(200);
        addFiles(server);
        addHistory(server);
        addShared(server);
        addDrops(server);
        addTokens(server);
        server.delete(create(server, "trashed", "In the bin")).expect(204);
        for (String name : List.of("orphans", "unread", "rewritten")) {
            addOrphansToBe(server, name);
        }
    }

    /** For a host that has started anew, so that {@code unread} is closed and keeps the types that have gone. */
    void makeOrphans(Server server) {
        server.delete("/api/bundles/callout").expect(200);
        server.delete("/api/bundles/abbreviation").expect(200);
        server.post("/api/bundles/carousel/stop", "").expect(200);
        assertThat(server.get(path("orphans")).expect(200).json().toString()).contains("orphan");
        String rewritten = path("rewritten");
        new Client(server, rewritten, "ann").run(insertText(server.blockId(rewritten, 1), 0, "Rewritten: "));
    }

    /** Reading converts {@code unread}, so this is for after the home has been kept. */
    void noteAnswers(Server server) {
        for (String name : List.of("history", "shared")) {
            noteObject(server, path(name) + "/info");
            for (int revision = revision(server, name); revision > 0; revision--) {
                noteObject(server, path(name) + "?revision=" + revision);
                noteText(server, path(name) + "?format=markdown&revision=" + revision);
            }
            noteObject(server, path(name));
        }
        for (String name : List.of("orphans", "unread", "rewritten")) {
            for (int revision = revision(server, name); revision > 0; revision--) {
                noteText(server, path(name) + "?format=text&revision=" + revision);
            }
            noteText(server, path(name) + "?format=text");
        }
        noteText(server, path("note text") + "?format=markdown");
        for (String file : files) {
            noteObject(server, file + "/info");
            contents.checksums()
                    .put(
                            file,
                            Contents.checksum(
                                    server.get(file).expect(200).response().body()));
        }
        for (String route : List.of(
                "documents?trashed=true",
                "drops",
                "drops?deleted=true",
                "drops?color=green",
                "tags",
                "tokens",
                "search?q=walrus",
                "search?q=creme")) {
            assertThat(noteObject(server, "/api/" + route).path("items"))
                    .as(route)
                    .isNotEmpty();
        }
    }

    private void addFiles(Server server) throws IOException {
        var picture = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB), "png", picture);
        files.add(server.call("POST", "/api/files?name=map.png", picture.toByteArray())
                .expect(201)
                .string("url"));
        // Long enough to be stored in several parts.
        files.add(server.post("/api/files?name=long.txt", "All work, no play.\n".repeat(30_000))
                .expect(201)
                .string("url"));
    }

    private void addHistory(Server server) {
        String document = create(server, "history", """
                # Trip

                Pack the **tent** and [the list](%s)

                Crème in 北京 🚀

                - [x] tickets

                | Day | Place |
                | --- | --- |
                | 1 | Coast |

                ![The map](%s)
                """.formatted(files.get(1), files.get(0)));
        var ann = new Client(server, document, "ann");
        var ben = new Client(server, document, "ben");
        String pack = server.blockId(document, 1);
        String table = server.blockId(document, 4);
        note(ann.run(insertText(pack, 0, "First: ")));
        note(ben.run("{'name':'addMark','blockId':'%s','from':0,'to':5,'key':'italic','value':true}".formatted(pack)));
        note(ann.run("{'name':'splitBlock','blockId':'%s','offset':7}".formatted(pack)));
        note(ben.run("{'name':'insertBlock','type':'Paragraph','text':'Spare','at':1,'blockData':{'id':'spare'}}"));
        note(ben.run("{'name':'toggleBlock','blockId':'spare','type':'Blockquote'}"));
        note(ann.run("{'name':'moveBlock','blockId':'spare','to':3}"));
        note(ann.run("{'name':'increaseBlockDepth','blockId':'spare'}"));
        note(ben.run("{'name':'updateBlock','blockId':'spare','meta':{'align':'center'}}"));
        note(ann.run("{'name':'Table.insertTableRow','blockId':'%s'}".formatted(table)));
        note(ben.run("{'name':'Table.deleteTableColumn','blockId':'%s','column':0}".formatted(table)));
        note(ben.undo());
        note(ann.run("{'name':'insertBlock','type':'Rating','at':1,'blockData':{'id':'stars'}}"));
        note(ann.run("{'name':'Rating.rate','blockId':'stars','stars':5}"));
        note(ann.undo());
        note(ann.redo());
        note(ben.run("{'name':'insertBlock','type':'Progress','at':2,'blockData':{'id':'bar'}}"));
        note(ben.run("{'name':'toggleBlock','blockId':'spare','type':'Accordion'}"));
        note(ann.run("{'name':'deleteBlock','blockId':'spare'}"));
        assertThat(operations)
                .contains("insert_block", "delete_block", "move_block", "replace_block")
                .contains("set_type", "set_depth", "set_align")
                .contains("insert_element", "remove_element", "update_element")
                .contains("replace_text", "format_text", "move_text");
        server.call("PATCH", document, "{\"title\":\"Summer\"}").expect(200);
    }

    private void addShared(Server server) {
        String document = create(server, "shared", "middle");
        String block = server.blockId(document, 0);
        new Client(server, document, "ann").runWith(REPEATED, insertText(block, 6, "-ann"));
        new Client(server, document, "ben").run(insertText(block, 0, "ben-"));
    }

    private void addOrphansToBe(Server server, String name) {
        String document = create(server, name, "Intro\n\n> [!TIP]\n> Mind the **step**\n\nAsk the");
        new Client(server, document, "ann").run("""
                {'name':'focusBlock','blockId':'%s','at':'end'},
                {'name':'typeText','text':' {UN=United Nations} first'},
                {'name':'insertBlock','type':'Tabs','at':3,'blockData':{'id':'tabs'},'focus':true},
                {'name':'insertElement','blockId':'tabs','type':'callout','props':{'theme':'warning'},
                 'text':'Inside a tab','at':'end'}""".formatted(server.blockId(document, 2)));
        JsonNode whole = json(server.get(document));
        assertThat(whole.findValuesAsText("type")).contains("Callout", "abbreviation");
        assertThat(whole.get("tabs").findValuesAsText("type")).contains("callout");
        contents.beforeOrphaning().put(name, whole);
    }

    private void addDrops(Server server) {
        String tag =
                post(server, "/api/tags", "{'label':'Trips','color':'blue'}").string("id");
        Server.Reply note = post(server, "/api/drops", """
                {'type':'text','markdown':'See the **walrus**','color':'green','tags':['%s'],
                 'parents':[{'type':'topic','id':'sea'}]}""".formatted(tag));
        contents.paths().put("note", "/api/drops/" + note.string("id"));
        contents.paths().put("note text", "/api/documents/" + note.string("document"));
        String picture = files.get(0).substring("/api/files/".length());
        post(server, "/api/drops", "{'type':'image','alt':'A map','files':['%s']}".formatted(picture));
        post(server, "/api/drops", "{'type':'bookmark','url':'https://example.com/','title':'Example'}");
        String binned =
                post(server, "/api/drops", "{'type':'text','markdown':'Old'}").string("id");
        server.delete("/api/drops/" + binned).expect(200);
    }

    private void addTokens(Server server) {
        for (String role : List.of("viewer", "editor", "admin")) {
            Server.Reply token = post(server, "/api/tokens", "{'role':'%s','name':'The %s'}".formatted(role, role));
            contents.tokens().put(role, token.string("token"));
        }
        Server.Reply revoked = post(server, "/api/tokens", "{'role':'admin'}");
        server.delete("/api/tokens/" + revoked.string("id")).expect(204);
        contents.tokens().put("revoked", revoked.string("token"));
    }

    private static Server.Reply post(Server server, String path, String body) {
        return server.post(path, body.replace('\'', '"')).expect(201);
    }

    private String create(Server server, String name, String markdown) {
        contents.paths().put(name, server.create("markdown", markdown));
        return path(name);
    }

    private String path(String name) {
        return contents.paths().get(name);
    }

    private int revision(Server server, String name) {
        return json(server.get(path(name) + "/info")).get("revision").asInt();
    }

    private void note(JsonNode answer) {
        assertThat(answer.get("operations")).isNotEmpty();
        answer.get("operations").forEach(each -> operations.add(each.get("type").asText()));
    }

    private void noteText(Server server, String path) {
        contents.texts().put(path, server.get(path).expect(200).text());
    }

    private JsonNode noteObject(Server server, String path) {
        JsonNode answer = json(server.get(path).expect(200));
        contents.objects().put(path, answer);
        return answer;
    }
}
