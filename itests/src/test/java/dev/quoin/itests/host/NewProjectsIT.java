package dev.quoin.itests.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From {@code quoin new} to a bundle in a running host, with nothing but the archive. */
@Thorough
class NewProjectsIT extends Served {
    private Workshop workshop;
    private String log;

    @BeforeAll
    void generateAndBuild(@TempDir Path folder) throws IOException {
        workshop = new Workshop(folder);
        quoin("new", "plugin", "pull-quote");
        quoin("new", "mark", "small-caps");
        quoin("new", "theme", "paper", "--dir", "looks/paper", "--group", "org.acme");
        log = workshop.build(Stream.of("pull-quote", "small-caps", "looks/paper")
                .map(folder::resolve)
                .toList());
    }

    private String quoin(Object... arguments) {
        return workshop.quoin(server.home, arguments);
    }

    private String typed(String text) {
        String document = server.create("markdown", "");
        server.commands(document, "{'commands':[{'name':'typeText','text':'" + text + "'}]}")
                .expect(200);
        return document;
    }

    @Test
    void eachHasTestsAndBuildsWithoutAWarning() {
        assertThat(log)
                .contains("PullQuotePluginTest", "SmallCapsMarkTest", "PaperThemeTest")
                .doesNotContain("[WARNING]");
    }

    @Test
    void thePluginIsUsedAndUninstalled() {
        assertThat(quoin("plugins", "install", "pull-quote/target/pull-quote.jar"))
                .contains("com.example.pull-quote 0.1.0 (PullQuote)");
        String document = typed("::pull-quote Hello");
        assertThat(server.types(document)).containsExactly("PullQuote");
        assertThat(quoin("plugins", "uninstall", "pull-quote")).contains("1 block in 1 document");
        assertThat(server.markdown(document)).isEqualTo("Hello\n");
    }

    @Test
    void theMarkIsUsedAndUninstalled() {
        quoin("plugins", "install", "small-caps/target/small-caps.jar");
        String html = typed("%%Hello%%") + "?format=html";
        assertThat(server.get(html).text()).contains("class=\"small-caps\"");
        server.delete("/api/bundles/small-caps").expect(200);
        assertThat(server.get(html).text()).contains("<p>Hello</p>");
    }

    @Test
    void theThemeIsUsedAndUninstalled() {
        quoin("plugins", "install", "looks/paper/target/paper.jar");
        String page = typed("Hello") + "?format=html&theme=paper";
        assertThat(server.get(page).text()).contains(".quoin-theme-paper {");
        server.delete("/api/bundles/org.acme.paper").expect(200);
        assertThat(server.get(page).expect(200).text()).contains("Hello").doesNotContain(".quoin-theme-paper {");
    }

    @Test
    void aBundleIsInstalledByItsMavenCoordinates() throws IOException {
        // In a group of its own, for which the local repository has no link to the user's.
        Path version = Files.createDirectories(workshop.folder.resolve("team & co/example/notes/note/1.2.0"));
        Files.write(version.resolve("note-1.2.0.jar"), TestJar.note("1.2.0").bytes());
        assertThat(quoin("plugins", "install", "example.notes:note:1.2.0", "--repository", "team & co"))
                .contains("Installed com.example.note 1.2.0 (Note)");
        assertThat(server.types(server.create("html", "<x-note>a</x-note>"))).containsExactly("Note");
    }

    @Test
    void nothingIsOverwrittenAndAWrongNameIsExplained() {
        Archive.Run taken =
                Archive.run(server.home, "new", "mark", "other", "--dir", workshop.folder.resolve("pull-quote"));
        assertThat(taken.status()).isEqualTo(1);
        assertThat(taken.err()).contains("not an empty folder");
        Archive.Run wrong = Archive.run(server.home, "new", "plugin", "Pull Quote");
        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.err()).contains("kebab case");
    }

    @Test
    void devRedeploysOnSaveAndOutlivesErrors() throws Exception {
        quoin("new", "plugin", "memo");
        Path source = workshop.folder.resolve("memo/src/main/java/com/example/memo/MemoPlugin.java");
        String good = Files.readString(source);
        Path output = workshop.folder.resolve("dev.log");
        Process dev = workshop.inside(Archive.command(server.home, "dev", "memo"))
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        Consumer<String> shows = words -> await().atMost(Server.PATIENCE)
                .untilAsserted(() -> assertThat(output).content().contains(words));
        try {
            shows.accept("Installed com.example.memo");
            Files.writeString(source, good.replace(".placeholder(", ".placehodler("));
            shows.accept("placehodler");
            Files.writeString(
                    source,
                    good.replace(
                            "@Component",
                            "@Component @org.osgi.annotation.bundle.Requirement(namespace = \"printer\", name = \"press\")"));
            shows.accept("needs press");
            assertThat(server.plugin("Memo")).isPresent();
            Files.writeString(source, good.replace("\"A block of text\"", "\"Second draft\""));
            shows.accept("Updated com.example.memo");
            assertThat(server.plugin("Memo").orElseThrow().toString()).contains("Second draft");
        } finally {
            dev.destroy();
            dev.waitFor();
        }
    }
}
