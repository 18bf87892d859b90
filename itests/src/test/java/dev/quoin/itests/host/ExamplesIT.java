package dev.quoin.itests.host;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.itests.host.fixture.LeftThreads;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of the docs, built and tested where they lie in the archive, and then run. */
class ExamplesIT extends Served {
    private static final Path EXAMPLES = Archive.ROOT.resolve("docs/examples");

    private Workshop workshop;

    @BeforeAll
    void build(@TempDir Path folder) throws IOException {
        workshop = new Workshop(folder);
        String log = workshop.build(
                Stream.of("rating", "keystroke", "glossary", "embedding")
                        .map(EXAMPLES::resolve)
                        .toList(),
                "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath",
                "-Dmdep.outputFile=target/classpath");
        assertThat(log).contains("RatingPluginTest", "KeystrokePluginTest", "GlossaryPluginTest");
    }

    private static Path jar(String example) {
        return EXAMPLES.resolve(example).resolve("target").resolve(example + ".jar");
    }

    @Test
    void theRatingHasAFormAndTheKeystrokeAShortcut() throws IOException {
        server.install(Files.readAllBytes(jar("rating"))).expect(201);
        server.install(Files.readAllBytes(jar("keystroke"))).expect(201);
        assertThat(server.plugin("Rating").orElseThrow().toString()).contains("Subject", "Stars");
        String document = server.create("markdown", "");
        server.commands(
                        document,
                        "{'commands':[{'name':'typeText','text':'[[Esc]]'},{'name':'insertBlock','type':'Rating'}]}")
                .expect(200);
        assertThat(server.get(document + "?format=html").text()).contains("<kbd>Esc</kbd>", "★★★☆☆");
    }

    @Test
    void theGlossaryBringsItsLibrary() throws IOException {
        server.install(Files.readAllBytes(jar("glossary"))).expect(201);
        String document = server.create("markdown", "");
        server.commands(document, "{'commands':[{'name':'insertBlock','type':'Glossary'}]}")
                .expect(200);
        String batch = """
                {'commands':[{'name':'Glossary.define','blockId':'ID','term':'quoin','meaning':'A wedge'},
                             {'name':'Glossary.lookUp','blockId':'ID','term':'qoin'}]}""".replace("ID", server.blockId(document, 1));
        assertThat(server.commands(document, batch).expect(200).string("results"))
                .contains("A wedge");
    }

    @Test
    void aPlainProgramEmbedsQuoinAndIsLeftWithNoThreadOrFile() throws Exception {
        Path target = EXAMPLES.resolve("embedding/target");
        Path temporary = Files.createDirectory(workshop.folder.resolve("tmp"));
        String classPath = String.join(
                File.pathSeparator,
                target.resolve("classes").toString(),
                Files.readString(target.resolve("classpath")),
                Path.of(LeftThreads.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toURI())
                        .toString());
        Archive.Run run = Archive.run(
                new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin/java").toString(),
                        "-Djava.io.tmpdir=" + temporary,
                        "-cp",
                        classPath,
                        LeftThreads.class.getName(),
                        "com.example.embedding.Main",
                        jar("rating").toString()),
                "");
        assertThat(run.out())
                .as(run.err())
                .contains("<strong>bold</strong>", ">By the way</small>", "class=\"rating\"", "threads left: []");
        assertThat(temporary).isEmptyDirectory();
    }
}
