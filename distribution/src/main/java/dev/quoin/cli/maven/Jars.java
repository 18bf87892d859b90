package dev.quoin.cli.maven;

import static dev.quoin.api.QuoinException.invalid;
import static dev.quoin.api.QuoinException.notFound;

import dev.quoin.launcher.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a jar from a file, or by Maven coordinates. */
public final class Jars {
    private static final Pattern COORDINATES =
            Pattern.compile("(?:mvn:)?(\\w[\\w.-]+)[:/](\\w[\\w.-]*)[:/](\\d[\\w.+-]*)");

    private Jars() {}

    public static boolean isCoordinates(String source) {
        return source.contains(":") && COORDINATES.matcher(source).matches();
    }

    public static byte[] read(String source, @Nullable String repository) throws IOException, InterruptedException {
        Matcher coordinates = COORDINATES.matcher(source);
        if (source.contains(":") && coordinates.matches()) {
            return fetch(coordinates.group(1) + ":" + coordinates.group(2) + ":" + coordinates.group(3), repository);
        }
        if (repository != null) {
            throw invalid("--repository goes with coordinates, GROUP:ARTIFACT:VERSION, and not with " + source);
        }
        if (Files.isDirectory(Path.of(source))) {
            throw invalid(source + " is a folder, not a jar");
        }
        return Files.readAllBytes(Path.of(source));
    }

    private static byte[] fetch(String coordinates, @Nullable String repository)
            throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("quoin");
        try {
            if (repository != null) {
                Files.writeString(folder.resolve("pom.xml"), pomWith(repository));
            }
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

    /** Maven takes a repository from a project or from its settings, and not from the command line. */
    private static String pomWith(String repository) {
        boolean isUrl = repository.matches("\\w{2,}:/.*");
        if (!isUrl && !Files.isDirectory(Path.of(repository))) {
            throw notFound("the repository " + repository + " is neither a URL nor a folder");
        }
        String url = isUrl
                ? repository
                : Path.of(repository).toAbsolutePath().normalize().toUri().toString();
        return """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>dev.quoin</groupId><artifactId>fetch</artifactId><version>1</version>
                  <repositories>
                    <repository>
                      <id>quoin-plugins</id>
                      <url>%s</url>
                      <releases><updatePolicy>always</updatePolicy></releases>
                      <snapshots><updatePolicy>always</updatePolicy></snapshots>
                    </repository>
                  </repositories>
                </project>""".formatted(url.replace("&", "&amp;").replace("<", "&lt;"));
    }
}
