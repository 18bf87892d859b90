package dev.quoin.itests.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** What one release made, as {@link Recorder} kept it. */
record Release(String version) {
    static final ObjectMapper JSON = new ObjectMapper();
    static final List<String> EXAMPLE_PLUGINS = List.of("rating", "progress", "abbreviation", "timeline");

    private static final Path RECORDINGS =
            Path.of(System.getProperty("quoin.root"), "itests/src/test/resources/dev/quoin/itests/release");

    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(RECORDINGS)) {
            return folders.filter(Files::isDirectory)
                    .sorted()
                    .map(folder -> new Release(folder.getFileName().toString()))
                    .toList();
        }
    }

    Path folder() {
        return RECORDINGS.resolve(version);
    }

    Path file(String name) {
        return folder().resolve(name);
    }

    List<String> lines(String name) throws IOException {
        return Files.readAllLines(file(name));
    }

    Path example(String name) {
        return file("examples/" + name + ".jar");
    }

    Contents contents(Engine engine) throws IOException {
        return JSON.readValue(file(engine + "/contents.json").toFile(), Contents.class);
    }

    String postgresDump() throws IOException {
        try (InputStream dump = new GZIPInputStream(Files.newInputStream(file(Engine.POSTGRESQL + "/dump.sql.gz")))) {
            return new String(dump.readAllBytes(), UTF_8);
        }
    }

    @Override
    public String toString() {
        return version;
    }
}
