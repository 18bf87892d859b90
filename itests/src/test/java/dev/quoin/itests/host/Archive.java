package dev.quoin.itests.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The release archive, unpacked away from the checkout, and its command. */
public final class Archive {
    /** How a run of the command ended. */
    record Run(int status, String out, String err) {}

    private static final String NAME = "quoin-" + System.getProperty("quoin.version");
    static final Path TARGET = Path.of(System.getProperty("quoin.root"), "distribution/target");
    static final Path ROOT = unpack();

    private Archive() {}

    static Path zip() {
        return TARGET.resolve(NAME + ".zip");
    }

    public static Path plugin(String name) {
        return ROOT.resolve("plugins/dev.quoin.plugin." + name + ".jar");
    }

    static ProcessBuilder command(Path home, Object... arguments) {
        var builder = new ProcessBuilder(Stream.concat(Stream.of(ROOT.resolve("bin/quoin")), Arrays.stream(arguments))
                .map(Object::toString)
                .toList());
        builder.environment().remove("QUOIN_TOKEN");
        builder.environment().put("QUOIN_HOME", home.toString());
        builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        return builder;
    }

    static Run run(Path home, Object... arguments) {
        return run(command(home, arguments), "");
    }

    static Run run(ProcessBuilder command, String input) {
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

    private static Path unpack() {
        try {
            // Users' folders have spaces in their names.
            Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "un packed");
            assertThat(new ProcessBuilder(
                                    "tar",
                                    "-xzf",
                                    TARGET.resolve(NAME + ".tar.gz").toString(),
                                    "-C",
                                    folder.toString())
                            .start()
                            .waitFor())
                    .isZero();
            return folder.resolve(NAME);
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
