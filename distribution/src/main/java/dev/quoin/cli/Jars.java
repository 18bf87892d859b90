package dev.quoin.cli;

import static dev.quoin.api.QuoinException.invalid;
import static dev.quoin.api.QuoinException.notFound;

import dev.quoin.launcher.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a jar from a file, or by Maven coordinates. */
final class Jars {
    private static final Pattern COORDINATES =
            Pattern.compile("(?:mvn:)?(\\w[\\w.-]+)[:/](\\w[\\w.-]*)[:/](\\d[\\w.+-]*)");

    private Jars() {}

    static byte[] read(String source) throws IOException, InterruptedException {
        Matcher coordinates = COORDINATES.matcher(source);
        if (source.contains(":") && coordinates.matches()) {
            return fetch(coordinates.group(1) + ":" + coordinates.group(2) + ":" + coordinates.group(3));
        }
        if (Files.isDirectory(Path.of(source))) {
            throw invalid(source + " is a folder, not a jar");
        }
        return Files.readAllBytes(Path.of(source));
    }

    private static byte[] fetch(String coordinates) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("quoin");
        try {
            Maven.run(
                            folder,
                            "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy",
                            "-Dartifact=" + coordinates,
                            "-Dmdep.stripVersion=true",
                            "-DoutputDirectory=" + folder)
                    .ifPresent(errors -> {
                        throw notFound("Maven cannot fetch " + coordinates + ": "
                                + errors.lines().findFirst().orElse(""));
                    });
            return Files.readAllBytes(folder.resolve(coordinates.split(":")[1] + ".jar"));
        } finally {
            Folders.delete(folder);
        }
    }
}
