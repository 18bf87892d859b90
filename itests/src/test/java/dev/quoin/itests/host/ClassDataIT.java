package dev.quoin.itests.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archives of classes that the command keeps to start sooner. None of them may change what it prints. */
class ClassDataIT {
    private static final Archive.Run CONVERTED = new Archive.Run(0, "<h1 id=\"hi\">Hi</h1>\n", "");

    @TempDir
    Path folder;

    private Archive.Run convert(Path cache, String javaOptions) {
        ProcessBuilder command =
                Archive.command(folder.resolve("home"), "convert", "-", "--from", "markdown", "--to", "html");
        command.environment().put("QUOIN_CACHE", cache.toString());
        command.environment().put("JAVA_OPTS", javaOptions);
        return Archive.run(command, "# Hi");
    }

    private static List<Path> files(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> !file.equals(root)).sorted().toList();
        }
    }

    /** All but the docs, whose examples another test may be building. */
    private static List<Path> shipped() throws IOException {
        List<Path> shipped = new ArrayList<>();
        try (Stream<Path> top = Files.list(Archive.ROOT)) {
            for (Path part : top.filter(each -> !each.endsWith("docs")).sorted().toList()) {
                shipped.add(part);
                shipped.addAll(files(part));
            }
        }
        return shipped;
    }

    @Test
    void theFirstRunMakesAnArchiveOutsideTheDistributionAndHalfAnArchiveIsPassedOver() throws IOException {
        Path cache = folder.resolve("new cache");
        Path log = folder.resolve("loaded.log");
        List<Path> shipped = shipped();
        assertThat(convert(cache, "-Xlog:class+load:file=" + log)).isEqualTo(CONVERTED);
        assertThat(log)
                .content()
                .contains("shared objects file (top)", "MarkdownReader source: ")
                .doesNotContain("dev.quoin.plugin.droptext", "dev.quoin.theme.");
        assertThat(shipped()).isEqualTo(shipped);
        assertThat(folder.resolve("home")).doesNotExist();
        assertThat(files(cache)).singleElement().asString().endsWith(".jsa");

        Path archive = files(cache).get(0);
        byte[] whole = Files.readAllBytes(archive);
        Files.delete(archive);
        Files.write(archive, Arrays.copyOf(whole, whole.length / 2));
        assertThat(convert(cache, "")).isEqualTo(CONVERTED);
    }

    @Test
    void itRunsWithNowhereToKeepOneAndWithAnotherCollector() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        assertThat(convert(file.resolve("cache"), "-XX:+UseParallelGC")).isEqualTo(CONVERTED);
    }
}
