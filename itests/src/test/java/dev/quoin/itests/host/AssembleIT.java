package dev.quoin.itests.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.format.Format;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Props;
import dev.quoin.itests.support.Shapes;
import dev.quoin.itests.support.Shipped;
import dev.quoin.testkit.TestHost;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Distributions made to order, and recipes that cannot be met. */
class AssembleIT {
    @TempDir
    Path folder;

    private Archive.Run assemble(Object... arguments) {
        return Archive.run(
                Archive.command(
                                folder.resolve("home"),
                                Stream.concat(Stream.of("assemble", "-o", "made"), Arrays.stream(arguments))
                                        .toArray())
                        .directory(folder.toFile()),
                "");
    }

    private ProcessBuilder made(Object... arguments) {
        ProcessBuilder command = Archive.command(folder.resolve("home"), arguments);
        List<String> words = new ArrayList<>(command.command());
        words.set(0, folder.resolve("made/bin/quoin").toString());
        // It runs too few times to gain from class data of its own.
        command.environment().put("QUOIN_CACHE", "");
        return command.command(words);
    }

    private void refuses(String words, Object... arguments) {
        Archive.Run run = assemble(arguments);
        assertThat(run.err()).contains(words).hasLineCount(1);
        assertThat(run.status()).isEqualTo(1);
        assertThat(folder.resolve("made")).doesNotExist();
    }

    private static Stream<Object> listed(Server server, String kind, String key) {
        return Server.objects(server.get("/api/registry").json().get(kind)).stream()
                .map(item -> item.get(key));
    }

    @Test
    void aSmallHostListsOnlyItsOwnAndReadsTheRestAsText() throws IOException {
        assertThat(assemble("--only", "paragraph,heading-one,bold").out())
                .endsWith("with Paragraph, HeadingOne, bold\n");
        try (TestHost full = Shipped.host();
                var server = new Server(folder.resolve("home"), made("serve", "--port", 0))) {
            assertThat(listed(server, "plugins", "type")).containsExactly("Paragraph", "HeadingOne");
            assertThat(listed(server, "marks", "key")).containsExactly("bold");
            assertThat(listed(server, "themes", "name")).isEmpty();

            Document showcase = Shipped.showcase(full);
            String document = server.create("json", full.formats().write(showcase, Format.JSON));
            assertThat(server.types(document)).hasSize(showcase.size()).containsOnly("Paragraph", "HeadingOne");
            assertThat(Shapes.words(server.get(document + "?format=text").text()))
                    .containsAll(showcase.blocks().stream()
                            .flatMap(block -> Shapes.words(block.plainText()).stream())
                            .toList());
            assertThat(full.formats().read(server.get(document).text(), Format.JSON))
                    .isEqualTo(showcase);
        }
    }

    @Test
    void aRecipeGivesNameOrderThemeAndOptions() throws IOException {
        Path recipes = Files.createDirectory(folder.resolve("recipes"));
        Files.write(recipes.resolve("note.jar"), TestJar.note("1.0.0").bytes());
        Files.writeString(recipes.resolve("handbook.json"), """
                \uFEFF{
                  "name": "Händbuch", // as Notepad saves it
                  "bundles": ["note.jar", "image", "paragraph", "table", "base", "material"],
                  "theme": "material",
                  "options": {"Image": {"maxWidth": 801, "maxHeight": 802}},
                }""", StandardCharsets.UTF_16LE);
        Files.writeString(
                Files.createDirectories(folder.resolve("home/conf")).resolve("options.json"),
                "{\"Image\": {\"maxHeight\": 5}}");
        assertThat(assemble("recipes/handbook.json", "--without", "table").err())
                .isEmpty();
        assertThat(folder.resolve("made/conf/quoin.properties")).content(UTF_8).contains("Händbuch");
        assertThat(Archive.run(made("--version"), "").out()).contains("ndbuch (quoin ");
        assertThat(Archive.run(made("convert", "-", "--from", "text", "--to", "html"), "Hi")
                        .out())
                .contains("quoin-theme-material");
        try (var server = new Server(folder.resolve("home"), made("serve", "--port", 0))) {
            assertThat(listed(server, "plugins", "type")).containsExactly("Note", "Image", "Paragraph");
            assertThat(((Props) server.plugin("Image").orElseThrow().get("options")).toMap())
                    .containsEntry("maxWidth", 801)
                    .containsEntry("maxHeight", 5);
        }
    }

    @Test
    void aConverterHasNoServer() {
        assertThat(assemble("--no-server").err()).isEmpty();
        assertThat(folder.resolve("made/bundles").toFile().list()).containsExactly("engine");
        assertThat(Archive.run(made("convert", "-", "--from", "markdown", "--to", "html"), "- a")
                        .out())
                .contains("<li>a</li>");
        assertThat(Archive.run(made("serve", "--port", 0), "").err()).contains("without the server");
        assertThat(assemble().err()).contains("not an empty folder");
    }

    @Test
    void aMissingRequirementIsNamed() throws IOException {
        Files.write(
                folder.resolve("a.jar"),
                TestJar.note("1.0.0")
                        .importing("org.acme.press;version=\"[2.1,3)\",dev.quoin.api.format;version=9")
                        .bytes());
        refuses(
                "com.example.note needs the package org.acme.press 2.1, which no chosen bundle provides; com.example.note needs the package dev.quoin.api.format 9.0, and the distribution has 1.",
                "--with",
                "a.jar");
        Files.write(
                folder.resolve("b.jar"),
                TestJar.note("1.0.0").importing("jakarta.servlet").bytes());
        refuses("needs the package jakarta.servlet", "--with", "b.jar", "--no-server");
        assertThat(assemble("--with", "b.jar", "--only", "paragraph").err()).isEmpty();
    }

    @Test
    void anImpossibleRecipeWritesNothing() throws IOException {
        refuses("needs the type Paragraph", "--only", "bold");
        refuses("no plugin, mark or theme called \"tabel\"", "--without", "tabel");
        refuses("default theme is \"material\"", "--only", "paragraph", "--theme", "material");
        Files.write(
                folder.resolve("failing.jar"),
                TestJar.bundle("com.example.failing", "1.0.0")
                        .withFailingComponent()
                        .bytes());
        refuses("com.example.failing does not start", "--only", "paragraph", "--with", "failing.jar");
        Files.writeString(folder.resolve("recipe.json"), "{\n\"bundels\": []}");
        refuses("recipe.json, line 2: a recipe has no \"bundels\"", "recipe.json");
    }
}
