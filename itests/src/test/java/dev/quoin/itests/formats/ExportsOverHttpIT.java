package dev.quoin.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.model.Props;
import dev.quoin.core.shared.json.Json;
import dev.quoin.itests.host.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A document's own export, edited and put back over HTTP. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ExportsOverHttpIT {
    private static final String START = """
            <h1>Title</h1><p>See <a href="https://example.com/a">this</a></p><p data-depth="1">Deep</p>
            <img src="/cat.png" alt="Cat" width="320"><aside data-theme="warning">Careful</aside><p>Edit me</p><p>Remove me</p><p>Move me</p>
            """;

    private Server server;

    @BeforeAll
    void start(@TempDir Path home) throws IOException {
        server = new Server(home);
    }

    @AfterAll
    void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"markdown", "html"})
    void unchangedBlocksKeepTheirIdsAndOrphans(String format) throws IOException {
        String document = server.create("html", START);
        List<Props> before = server.blocks(document);
        byte[] link = Files.readAllBytes(
                Path.of(System.getProperty("quoin.root"), "plugins/link/target/dev.quoin.plugin.link.jar"));
        server.delete("/api/bundles/link").expect(200);
        server.post("/api/bundles/callout/stop", "").expect(200);
        String exported = server.get(document + "?format=" + format).expect(200).text();
        String revision = server.get(document + "/info").string("revision");
        assertThat(exported).doesNotContain("example.com");
        assertThat(server.call("PUT", document + "?from=" + format, exported)
                        .expect(200)
                        .string("revision"))
                .isEqualTo(revision);

        String line = format.equals("html") ? "<p>%s</p>\n" : "%s\n\n";
        String edited = line.formatted("Move me")
                + (exported + "\n")
                        .replace("Edit me", "Edited")
                        .replace(line.formatted("Remove me"), "")
                        .replace(line.formatted("Move me"), line.formatted("Added"));
        server.call("PUT", document + "?from=" + format, edited, "If-Match", revision)
                .expect(200);
        server.call("PUT", document + "?from=" + format, exported, "If-Match", revision)
                .problem(412);
        server.install(link).expect(201);
        server.post("/api/bundles/callout/start", "").expect(200);

        List<Props> after = server.blocks(document);
        assertThat(server.get(document + "?format=text").text().lines().map(String::strip))
                .containsExactly("Move me", "Title", "See this", "Deep", "Cat", "Careful", "Edited", "Added");
        assertThat(after.subList(0, 6).stream().map(ExportsOverHttpIT::unordered))
                .containsExactlyElementsOf(Stream.of(7, 0, 1, 2, 3, 4)
                        .map(before::get)
                        .map(ExportsOverHttpIT::unordered)
                        .toList());
    }

    @Test
    void aCommandAddressesAnElementByItself() {
        String document = server.create("markdown", "- a $x$ b");
        String command = "{'commands':[{'name':'%s','blockId':'" + server.blockId(document, 0) + "',%s}]}";
        Object formula = ((List<?>) server.commands(document, command.formatted("getElement", "'type':'math-inline'"))
                        .expect(200)
                        .json()
                        .get("results"))
                .get(0);
        assertThat(server.commands(document, command.formatted("deleteElement", "'elem':'x'"))
                        .problem(400))
                .contains("elem");
        server.commands(document, command.formatted("deleteElement", "'element':" + Json.write(formula)))
                .expect(200);
        assertThat(server.get(document + "?format=text").text()).isEqualTo("- a  b\n");
    }

    private static Props unordered(Props block) {
        return block.with("meta", ((Props) block.get("meta")).without("order"));
    }
}
