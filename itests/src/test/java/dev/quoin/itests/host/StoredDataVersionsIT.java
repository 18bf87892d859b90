package dev.quoin.itests.host;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.model.Props;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plugin's data version, as stored documents meet it. */
class StoredDataVersionsIT {
    private static String store(Server server, int stars) {
        return server.create("json", """
                {"b": {"id": "b", "type": "Note", "meta": {"order": 0, "depth": 0}, "value": [
                  {"id": "e", "type": "note", "props": {"stars": %d}, "children": [{"text": "kept"}]}]}}""".formatted(stars));
    }

    private static Object stars(Server server, String document) {
        var root = Server.objects(server.blocks(document).get(0).get("value")).get(0);
        return ((Props) root.get("props")).get("stars");
    }

    private static Server.Reply type(Server server, String document) {
        return server.commands(document, "{'commands':[{'name':'insertText','blockId':'b','offset':4,'text':'!'}]}");
    }

    @Test
    void eachIsMigratedOnceAndWhatCannotBeIsKept(@TempDir Path home) throws IOException {
        String open;
        String unopened;
        String broken;
        try (var server = new Server(home)) {
            server.install(TestJar.note("1.0.0").bytes()).expect(201);
            open = store(server, 2);
            unopened = store(server, 3);
            broken = store(server, -1);
            type(server, open).expect(200);
            server.install(TestJar.note("2.0.0").mode("half-stars").bytes()).expect(200);
            assertThat(stars(server, open)).isEqualTo(4);
            type(server, open).expect(200);
        }
        try (var server = new Server(home)) {
            assertThat(stars(server, open)).isEqualTo(4);
            assertThat(server.get(unopened + "?format=html").text()).contains("data-stars=\"6\"");
            type(server, unopened).expect(200);
            assertThat(stars(server, unopened)).isEqualTo(6);

            assertThat(type(server, broken).problem(409)).contains("version");
            assertThat(stars(server, broken)).isEqualTo(-1);
            assertThat(server.markdown(broken)).isEqualTo("kept\n");

            // To the first release, the migrated data is too new, and the rest is in order.
            server.install(TestJar.note("1.0.0").bytes()).expect(200);
            assertThat(type(server, unopened).problem(409)).contains("version");
            assertThat(stars(server, unopened)).isEqualTo(6);
            type(server, broken).expect(200);
        }
    }
}
