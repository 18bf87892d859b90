package dev.quoin.itests.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A folder outside the checkout to build projects in. Its local Maven repository links to all of the user's but
 * Quoin's artifacts, so those can only come from the archive, and none is left behind.
 */
public final class Workshop {
    final Path folder;
    private final Path repository;

    public Workshop(Path folder) throws IOException {
        this.folder = folder;
        repository = Files.createDirectory(folder.resolve("m2"));
        try (Stream<Path> groups = Files.list(Path.of(System.getProperty("quoin.localRepository")))) {
            for (Path group : groups.filter(each -> !each.endsWith("dev") && !each.endsWith("example"))
                    .toList()) {
                Files.createSymbolicLink(repository.resolve(group.getFileName()), group);
            }
        }
    }

    ProcessBuilder inside(ProcessBuilder command) {
        command.environment()
                .put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dmaven.repo.local=" + repository);
        return command.directory(folder.toFile());
    }

    /** Builds and tests projects in one run of Maven, and returns its log. */
    public String build(List<Path> projects, String... moreGoals) throws IOException {
        Files.writeString(folder.resolve("pom.xml"), """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>com.example</groupId><artifactId>all</artifactId><version>1</version><packaging>pom</packaging>
                  <modules>%s</modules>
                </project>""".formatted(projects.stream()
                .map(project -> "<module>" + folder.relativize(project) + "</module>")
                .collect(Collectors.joining())));
        List<String> command = new ArrayList<>(List.of("mvn", "-B", "-DargLine=-XX:TieredStopAtLevel=1", "verify"));
        command.addAll(List.of(moreGoals));
        Archive.Run run = Archive.run(inside(new ProcessBuilder(command)), "");
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        return run.out();
    }

    /** Runs the archive's command here, and returns what it printed. */
    String quoin(Path home, Object... arguments) {
        Archive.Run run = Archive.run(inside(Archive.command(home, arguments)), "");
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }
}
