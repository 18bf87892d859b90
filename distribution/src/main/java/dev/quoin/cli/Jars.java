package dev.quoin.cli;

import static dev.quoin.api.QuoinException.invalid;
import static dev.quoin.api.QuoinException.notFound;
import static dev.quoin.api.QuoinException.refused;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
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

    /** Maven does the fetching, so the user's local repository, mirrors and credentials all apply. */
    private static byte[] fetch(String coordinates) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("quoin");
        Path jar = folder.resolve(coordinates.split(":")[1] + ".jar");
        var maven = new ProcessBuilder(
                        File.separatorChar == '\\' ? "mvn.cmd" : "mvn",
                        "-B",
                        "-q",
                        "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy",
                        "-Dartifact=" + coordinates,
                        "-Dmdep.stripVersion=true",
                        "-DoutputDirectory=" + folder)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        try {
            Process process = start(maven);
            String log = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.waitFor() != 0) {
                throw notFound("Maven cannot fetch " + coordinates + ": "
                        + log.lines()
                                .filter(line -> line.contains("[ERROR]"))
                                .findFirst()
                                .orElse("")
                                .replaceFirst(".*? on project [\\w-]+: ", ""));
            }
            return Files.readAllBytes(jar);
        } finally {
            Files.deleteIfExists(jar);
            Files.deleteIfExists(folder);
        }
    }

    private static Process start(ProcessBuilder maven) {
        try {
            return maven.start();
        } catch (IOException e) {
            throw refused("installing by coordinates needs mvn on the path; or else give a jar file");
        }
    }
}
