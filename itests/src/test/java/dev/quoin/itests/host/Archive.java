package dev.quoin.itests.host;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.launcher.Folders;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The release archive, unpacked away from the checkout, and its command. */
public final class Archive {
    /** How a run of the command ended. */
    public record Run(int status, String out, String err) {}

    private static final String NAME = "quoin-" + System.getProperty("quoin.version");
    public static final Path TARGET = Path.of(System.getProperty("quoin.root"), "distribution/target");
    public static final Path ROOT = unpack();

    private Archive() {}

    static Path zip() {
        return TARGET.resolve(NAME + ".zip");
    }

    public static Path plugin(String name) {
        return ROOT.resolve("plugins/dev.quoin.plugin." + name + ".jar");
    }

    public static ProcessBuilder command(Path home, Object... arguments) {
        var builder = new ProcessBuilder(Stream.concat(Stream.of(ROOT.resolve("bin/quoin")), Arrays.stream(arguments))
                .map(Object::toString)
                .toList());
        builder.environment().remove("QUOIN_TOKEN");
        builder.environment().put("QUOIN_HOME", home.toString());
        builder.environment()
                .put("QUOIN_CACHE", ROOT.resolveSibling("class data").toString());
        builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        return builder;
    }

    public static Run run(Path home, Object... arguments) {
        return run(command(home, arguments), "");
    }

    public static Run run(ProcessBuilder command, String input) {
        try {
            Path out = Files.createTempFile(ROOT.getParent(), "out", null);
            Path err = Files.createTempFile(ROOT.getParent(), "err", null);
            Path in = Files.writeString(Files.createTempFile(ROOT.getParent(), "in", null), input);
            Process process = command.redirectInput(in.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            if (!process.waitFor(2, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError(command.command() + " does not end");
            }
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Once for each build, so that the tests' JVMs share it and its class data. */
    private static Path unpack() {
        try {
            Path archive = TARGET.resolve(NAME + ".tar.gz");
            Path target = Files.createDirectories(Path.of("target").toAbsolutePath());
            // Users' folders have spaces in their names. This one is a link, since Java 17 archives no class of a jar
            // whose real path has one.
            Path folder = target.resolve(
                    "un packed " + Files.getLastModifiedTime(archive).toMillis());
            if (!Files.exists(folder)) {
                Path real = Files.createTempDirectory(target, "unpacked");
                var tar = new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", real.toString());
                assertThat(tar.start().waitFor()).isZero();
                try {
                    Files.createSymbolicLink(folder, real);
                } catch (FileAlreadyExistsException anotherJvmWasFirst) {
                    Folders.delete(real);
                }
            }
            return folder.resolve(NAME);
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
