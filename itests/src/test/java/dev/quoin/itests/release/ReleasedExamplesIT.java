package dev.quoin.itests.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.itests.host.Archive;
import dev.quoin.itests.host.Server;
import dev.quoin.itests.host.TestJar;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Code that was compiled against a release runs as it is. */
class ReleasedExamplesIT {
    @ParameterizedTest
    @MethodSource("dev.quoin.itests.release.Release#all")
    void thePluginsInstallAndWork(Release release, @TempDir Path home) throws IOException {
        try (var server = new Server(home)) {
            for (String name : Release.EXAMPLE_PLUGINS) {
                server.install(Files.readAllBytes(release.example(name))).expect(201);
            }
            server.install(importingEachPackage(release)).expect(201);

            String document = server.create("markdown", "");
            var client = new Client(server, document, "cat");
            client.run("{'name':'typeText','text':'{UN=United Nations}'}");
            String typed = server.get(document + "?format=html").text();
            assertThat(typed).contains("<abbr title=\"United Nations\">UN</abbr>");

            client.run("""
                    {'name':'insertBlock','type':'Rating','at':1,'blockData':{'id':'r'}},
                    {'name':'Rating.rate','blockId':'r','stars':4},
                    {'name':'insertBlock','type':'Progress','at':2,'blockData':{'id':'p'}},
                    {'name':'Progress.advance','blockId':'p'},
                    {'name':'insertBlock','type':'Timeline','at':3,'blockData':{'id':'t'}},
                    {'name':'Timeline.addEvents','blockId':'t','csv':'1450,Type\\n105,Paper'}""");
            String html = server.get(document + "?format=html").text();
            assertThat(html).containsSubsequence("★★★★☆", "1/10", "<time", ">105<", "Paper", ">1450<", "Type");
            assertThat(server.types(server.create("html", html)))
                    .containsExactly("Paragraph", "Rating", "Progress", "Timeline");

            client.undo();
            assertThat(server.get(document + "?format=html").text()).isEqualTo(typed);
        }
    }

    /** With the ranges that bnd gives a plugin, so that no package can be given a new major version. */
    private static byte[] importingEachPackage(Release release) throws IOException {
        String imports = release.lines("packages.txt").stream()
                .map(line -> line.split("[ ]"))
                .map(export -> "%s;version=\"[%s,%d)\""
                        .formatted(
                                export[0], export[1], Integer.parseInt(export[1].split("\\.")[0]) + 1))
                .collect(Collectors.joining(","));
        return TestJar.bundle("com.example.importer", "1.0.0")
                .header("Import-Package", imports)
                .bytes();
    }

    @ParameterizedTest
    @MethodSource("dev.quoin.itests.release.Release#all")
    void theEmbeddingProgramRuns(Release release) throws IOException {
        List<String> classPath = new ArrayList<>(List.of(
                release.example("embedding").toString(),
                Archive.TARGET.resolve("quoin-embed.jar").toString()));
        try (var dependencies = Files.newDirectoryStream(
                Archive.ROOT.resolve("lib"), "{dev.quoin.api,org.apache.felix.*,slf4j-api,commonmark*,autolink}.jar")) {
            dependencies.forEach(jar -> classPath.add(jar.toString()));
        }
        Archive.Run run = Archive.run(
                new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin/java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        String.join(File.pathSeparator, classPath),
                        "com.example.embedding.Main",
                        release.example("rating").toString()),
                "");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("<strong>bold</strong>", ">By the way</small>", "★★★☆☆");
    }
}
