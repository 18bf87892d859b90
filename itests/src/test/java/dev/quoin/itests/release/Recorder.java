package dev.quoin.itests.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.itests.host.Archive;
import dev.quoin.itests.host.Server;
import dev.quoin.itests.host.Workshop;
import dev.quoin.launcher.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a released distribution, and keeps what it makes. Only {@code .ci/record-release} runs this. */
class Recorder {
    private final Path distribution = Path.of(System.getProperty("quoin.released"), "quoin");

    @TempDir
    Path scratch;

    private Release release;

    @Test
    void recordTheRelease() throws Exception {
        String version = run(quoin(scratch, "--version")).strip();
        release = new Release(version.replaceAll("^quoin |-SNAPSHOT$", ""));
        if (Files.exists(release.folder())) {
            Folders.delete(release.folder());
        }
        recordExamples();
        recordNames();
        Files.write(release.file("migrations.txt"), Schema.migrations(distribution));
        for (Engine engine : Engine.values()) {
            recordHome(engine);
        }
    }

    private void recordExamples() throws IOException {
        Path sources = distribution.resolve("docs/examples");
        new Workshop(Files.createDirectory(scratch.resolve("workshop")))
                .build(Stream.concat(Release.EXAMPLE_PLUGINS.stream(), Stream.of("embedding"))
                        .map(sources::resolve)
                        .toList());
        Files.createDirectories(release.file("examples"));
        for (String name : Release.EXAMPLE_PLUGINS) {
            Files.copy(sources.resolve(name + "/target/" + name + ".jar"), release.example(name));
        }
        Zips.pack(sources.resolve("embedding/target/classes"), release.example("embedding"));
    }

    private void recordNames() throws IOException {
        Path home = scratch.resolve("names");
        Files.write(release.file("command-line.txt"), Names.ofCommandLine(quoin(home)));
        try (var api = new JarFile(distribution.resolve("lib/dev.quoin.api.jar").toFile())) {
            String exports = api.getManifest().getMainAttributes().getValue("Export-Package");
            Files.write(
                    release.file("packages.txt"),
                    Stream.of(exports.replaceAll(";uses:=\"[^\"]*\"", "").split(","))
                            .map(export -> export.replaceAll(";version=\"(.*)\"", " $1"))
                            .toList());
        }
        try (var server = new Server(home, quoin(home, "serve", "--port", 0))) {
            Files.write(release.file("routes.txt"), Names.ofRoutes(server));
            Files.write(release.file("plugin-commands.txt"), Names.ofPluginCommands(server));
            String manual = Files.readString(distribution.resolve("docs/editor.md"))
                    + Files.readString(distribution.resolve("docs/names.md"));
            List<String> words =
                    Names.found(Pattern.compile("\\b([a-z][A-Za-z]+)"), manual).toList();
            Files.write(release.file("editor-commands.txt"), Names.ofEditorCommandsAmong(server, words));
        }
    }

    private void recordHome(Engine engine) throws IOException {
        Path kept = Files.createDirectories(release.file(engine.toString()));
        Path home = scratch.resolve(engine.toString());
        String database = engine.newDatabase(home);
        Files.copy(
                release.example("progress"),
                Files.createDirectories(home.resolve("deploy")).resolve("progress.jar"));
        var sample = new SampleHome(release);
        try (Server server = serve(home, database)) {
            sample.fill(server);
        }
        try (Server server = serve(home, database)) {
            sample.makeOrphans(server);
            sample.contents.tokens().put("home", server.token);
        }

        // The framework's cache names this machine's folders, and each start makes it anew.
        Folders.delete(home.resolve("cache"));
        Zips.pack(home, kept.resolve("home.zip"));
        if (engine == Engine.POSTGRESQL) {
            dump(database, kept.resolve("dump.sql.gz"));
        }
        run(quoin(home, "backup", kept.resolve("backup.quoin"), "--database", database));

        try (Server server = serve(home, database)) {
            sample.noteAnswers(server);
            Files.writeString(
                    kept.resolve("orphans.json"),
                    server.get(sample.contents.paths().get("orphans")).text());
        }
        Release.JSON.writeValue(kept.resolve("contents.json").toFile(), sample.contents);
    }

    /** As plain statements, so that JDBC can load it. */
    private static void dump(String database, Path file) throws IOException {
        String dump = run(new ProcessBuilder(
                "pg_dump", "--inserts", "--no-owner", "--no-privileges", database.substring("jdbc:".length())));
        try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
            // Settings and psql's own commands vary with the version of PostgreSQL.
            out.write(dump.replaceAll("(?m)^(SET \\w+ = .*;|\\\\(un)?restrict .*)\n", "")
                    .getBytes(UTF_8));
        }
    }

    private Server serve(Path home, String database) throws IOException {
        return new Server(home, quoin(home, "serve", "--port", 0, "--database", database));
    }

    private ProcessBuilder quoin(Path home, Object... arguments) {
        ProcessBuilder command = Archive.command(home, arguments);
        command.environment().put("QUOIN_CACHE", "");
        return command.command(Stream.concat(
                        Stream.of(distribution.resolve("bin/quoin").toString()),
                        command.command().stream().skip(1))
                .toList());
    }

    private static String run(ProcessBuilder command) {
        Archive.Run run = Archive.run(command, "");
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }
}
