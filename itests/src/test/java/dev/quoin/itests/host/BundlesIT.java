package dev.quoin.itests.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.quoin.api.model.Props;
import dev.quoin.core.shared.json.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BundlesIT extends Served {
    @Test
    void everyShippedBundleRunsInTheDistributionsOrder() {
        assertThat(Server.objects(Json.read(server.get("/api/bundles").text())))
                .hasSizeGreaterThan(41)
                .allSatisfy(bundle -> {
                    assertThat(bundle.get("state")).as("%s", bundle).isEqualTo("active");
                    assertThat(bundle.get("problems")).as("%s", bundle).isEqualTo(List.of());
                });
        assertThat(Server.objects(server.get("/api/registry").json().get("plugins")))
                .extracting(plugin -> plugin.get("type"))
                .startsWith("Paragraph", "HeadingOne", "HeadingTwo", "HeadingThree", "TodoList");
    }

    @Test
    void theRegistryListsSymbolsKeysAndChoices() {
        Props table = Server.objects(server.get("/api/registry").json().get("plugins")).stream()
                .filter(plugin -> "Table".equals(plugin.get("type")))
                .findFirst()
                .orElseThrow();
        assertThat(table.toMap()).containsEntry("symbol", "table").containsEntry("keys", List.of("Tab"));
        assertThat(Server.objects(server.get("/api/registry").json().get("marks")))
                .filteredOn(mark -> "highlighter".equals(mark.get("symbol")))
                .flatExtracting(mark -> Server.objects(mark.get("choices")))
                .contains(Props.of("label", "Red text", "value", Props.of("color", "#d1383d")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"paragraph", "api", "core", "dev.quoin.store", "org.apache.felix.scr"})
    void theHostAndTheDefaultTypeStay(String name) {
        assertThat(server.delete("/api/bundles/" + name).problem(409)).contains(name);
        server.post("/api/bundles/" + name + "/stop", "").problem(409);
    }

    @Test
    void aMisspeltDryRunUninstallsNothing() {
        server.delete("/api/bundles/divider?dryrun=true").problem(400);
        server.delete("/api/bundles/divider?dryRun=yes").problem(400);
        assertThat(server.plugin("Divider")).isPresent();
    }

    @Test
    void theDryRunCountsFollowEditsAndTheTrash() {
        server.install(TestJar.plugin("com.example.pair", "1.0.0", "Left,Right").bytes())
                .expect(201);
        String both = server.create("html", "<x-left>a</x-left><x-left>b</x-left><p>c</p><x-right>d</x-right>");
        String one = server.create("html", "<x-left>e</x-left>");
        assertThat(impact("pair")).isEqualTo(Props.of("documents", 2, "blocks", 4, "dependents", List.of()));
        server.commands(both, "{'commands':[{'name':'deleteBlock','blockId':'%s'}]}".formatted(server.blockId(both, 3)))
                .expect(200);
        assertThat(impact("pair")).isEqualTo(Props.of("documents", 2, "blocks", 3, "dependents", List.of()));
        server.delete(one);
        assertThat(server.delete("/api/bundles/pair").expect(200).json())
                .isEqualTo(Props.of("documents", 1, "blocks", 2, "dependents", List.of()));
        server.create("html", "<p><sub>x</sub> <sub>y</sub></p>");
        assertThat(impact("subscript")).isEqualTo(Props.of("documents", 1, "blocks", 1, "dependents", List.of()));
    }

    @Test
    void theCommandLineManagesBundles(@TempDir Path folder) throws IOException {
        Path jar = Files.write(folder.resolve("note.jar"), TestJar.note("1.0.0").bytes());
        assertThat(plugins("install", jar).out()).isEqualTo("Installed com.example.note 1.0.0 (Note)\n");
        assertThat(plugins("install", jar).out()).startsWith("Updated");
        assertThat(plugins("stop", "note").out()).startsWith("Stopped");
        assertThat(plugins("list").out()).containsPattern("com.example.note +1.0.0 +stopped +Note");
        assertThat(Json.readObject(plugins("start", "note", "--json").out()).get("state"))
                .isEqualTo("active");
        assertThat(plugins("uninstall", "note", "--dry-run").out()).contains("would affect 0 blocks");
        ProcessBuilder byUrl = Archive.command(folder, "plugins", "--url", server.url, "uninstall", "note");
        byUrl.environment().put("QUOIN_TOKEN", server.token);
        assertThat(Archive.run(byUrl, "").status()).isZero();
        assertThat(plugins("uninstall", "note"))
                .isEqualTo(new Archive.Run(1, "", "quoin: no bundle called \"note\" is installed\n"));
        assertThat(Archive.run(folder, "plugins", "list").err()).contains("no host is running");
    }

    @Test
    void optionsFollowTheirFileAndOutliveAMalformedOne() throws IOException {
        Path file = server.home.resolve("conf/options.json");
        Object standard = maxWidth();
        Files.writeString(file, "{\"Image\": {\"maxWidth\": 801}}");
        await().atMost(Server.PATIENCE).until(() -> Objects.equals(maxWidth(), 801));
        Files.writeString(file, "{\"Image\": 802}");
        await().atMost(Server.PATIENCE)
                .until(() -> server.log().contains("the options of \"Image\" must be an object"));
        assertThat(maxWidth()).isEqualTo(801);
        Files.writeString(file, "\uFEFF{\"Image\": {\"maxWidth\": 803}}\r\n", StandardCharsets.UTF_16LE);
        await().atMost(Server.PATIENCE).until(() -> Objects.equals(maxWidth(), 803));
        Files.writeString(file, "{\"Image\": {\"maxWidth\": \"804\"}}");
        await().atMost(Server.PATIENCE)
                .until(() -> server.log().contains("Image.maxWidth was a number and is now a string"));
        Files.delete(file);
        await().atMost(Server.PATIENCE).until(() -> Objects.equals(maxWidth(), standard));
    }

    private Object maxWidth() {
        return ((Props) server.plugin("Image").orElseThrow().get("options")).get("maxWidth");
    }

    private Props impact(String name) {
        return server.delete("/api/bundles/" + name + "?dryRun=true")
                .expect(200)
                .json();
    }

    private Archive.Run plugins(Object... arguments) {
        return Archive.run(
                server.home.resolve("elsewhere"),
                Stream.of(Stream.of("plugins"), Arrays.stream(arguments), Stream.of("--home", server.home))
                        .flatMap(part -> part)
                        .toArray());
    }
}
