package dev.quoin.cli.maven;

import static dev.quoin.api.QuoinException.refused;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Runs the user's own {@code mvn}, so that their local repository, mirrors and credentials all apply. */
public final class Maven {
    private static final Pattern COLOUR = Pattern.compile("\u001B\\[[\\d;]*m");

    private Maven() {}

    /** Returns nothing if all went well, and otherwise the errors without Maven's advice on debugging. */
    public static Optional<String> run(Path folder, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(File.separatorChar == '\\' ? "mvn.cmd" : "mvn", "-B", "-q"));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().putIfAbsent("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw refused("this needs Maven, and there is no mvn on the path");
        }
        process.getOutputStream().close();
        String log = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
        return process.waitFor() == 0 ? Optional.empty() : Optional.of(errors(log));
    }

    private static String errors(String log) {
        String plain = COLOUR.matcher(log).replaceAll("");
        int advice = plain.indexOf("-> [Help 1]");
        List<String> lines = (advice < 0 ? plain : plain.substring(0, advice))
                .lines()
                .map(line -> line.replaceFirst("^\\[ERROR] ?", "").stripTrailing())
                .filter(line -> !line.isEmpty())
                .toList();
        // The summary repeats what the compiler has said, so only the summary is kept.
        List<String> summary = lines.stream()
                .dropWhile(line -> !line.startsWith("Failed to execute goal"))
                .toList();
        return String.join("\n", summary.isEmpty() ? lines : summary)
                .replaceFirst("^Failed to execute goal.*? on project [\\w.-]+: ", "");
    }
}
