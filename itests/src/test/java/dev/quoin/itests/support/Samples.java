package dev.quoin.itests.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Files that other programs wrote. They are no part of the project, so tests that need them are skipped without. */
public final class Samples {
    private Samples() {}

    public static Path path(String name) {
        String corpus = System.getProperty("quoin.corpus", "");
        assumeTrue(
                !corpus.isEmpty() && Files.isDirectory(Path.of(corpus)),
                "set quoin.corpus to the folder of sample files");
        return Path.of(corpus, name);
    }

    public static String text(String name) {
        return Shipped.read(path(name));
    }

    /** Each document that Yoopta saved, by file name. */
    public static Map<String, String> saved() throws IOException {
        try (Stream<Path> files = Files.list(path("yoopta/saved"))) {
            Map<String, String> saved = new TreeMap<>();
            files.forEach(file -> saved.put(file.getFileName().toString(), Shipped.read(file)));
            assertThat(saved).isNotEmpty();
            return saved;
        }
    }
}
