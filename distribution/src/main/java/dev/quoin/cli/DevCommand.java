package dev.quoin.cli;

import static dev.quoin.api.QuoinException.invalid;
import static dev.quoin.api.QuoinException.notFound;

import dev.quoin.api.QuoinException;
import dev.quoin.cli.maven.Maven;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Builds a project whenever its files change, and updates its bundle in a running host. */
@Command(name = "dev", description = "Rebuild a project on each save, and update it in the running host.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DevCommand implements Callable<Integer> {
    private static final long POLL_MILLIS = 200;

    /** What editors write beside a file while it is open or being saved. */
    private static final Pattern SCRATCH = Pattern.compile("[.#].*|.*(~|\\.sw.|\\.tmp|___)");

    @ParentCommand
    private Main main;

    @Mixin
    private Home home;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The host's address, with its token in QUOIN_TOKEN. Default: the host that runs in the home.")
    private @Nullable URI url;

    @Parameters(paramLabel = "DIR", arity = "0..1", description = "The project. Default: the current folder.")
    private Path project = Path.of(".");

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!Files.isRegularFile(project.resolve("pom.xml"))) {
            throw invalid(project.toAbsolutePath().normalize() + " has no pom.xml; 'quoin new' writes a project");
        }
        Remote.find(url, home).call("GET", "/api/bundles", null);
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroy)));
        System.out.println("Watching " + project.toAbsolutePath().normalize()
                + ". Ctrl+C stops, and leaves the bundle installed.");
        Map<Path, String> built = Map.of();
        Map<Path, String> previous = Map.of();
        while (true) {
            // Polling works on every file system, and two equal looks mean that a save of several files is over.
            Map<Path, String> present = sources().orElse(built);
            if (present.equals(previous) && !present.equals(built)) {
                built = present;
                deploy();
            }
            previous = present;
            Thread.sleep(POLL_MILLIS);
        }
    }

    private void deploy() throws InterruptedException {
        System.out.println("Building");
        try {
            Optional<String> errors = Maven.run(project, "-Dmaven.test.skip=true", "package");
            if (errors.isPresent()) {
                System.err.println("quoin: the build failed, and the host is unchanged:\n" + errors.get());
                return;
            }
            // The host is looked up each time, since it may have restarted on another port.
            System.out.println(BundleReports.installed(
                    Remote.find(url, home).call("POST", "/api/bundles", Files.readAllBytes(jar()))));
        } catch (QuoinException | IOException e) {
            main.report("", e);
        }
    }

    private Path jar() throws IOException {
        try (Stream<Path> files = Files.list(project.resolve("target"))) {
            return files.filter(file -> file.toString().matches(".*(?<!-sources|-javadoc|-tests)\\.jar"))
                    .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
                    .orElseThrow(() -> notFound("the build wrote no jar in " + project.resolve("target")));
        }
    }

    /** The time and size of each file; nothing if one went away during the look. */
    private Optional<Map<Path, String>> sources() {
        Path main = project.resolve("src/main");
        try (Stream<Path> files = Files.isDirectory(main) ? Files.walk(main) : Stream.empty()) {
            return Optional.of(Stream.concat(files, Stream.of(project.resolve("pom.xml")))
                    .filter(file -> Files.isRegularFile(file)
                            && !SCRATCH.matcher(file.getFileName().toString()).matches())
                    .collect(Collectors.toMap(
                            file -> file,
                            file -> file.toFile().lastModified() + " "
                                    + file.toFile().length())));
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }
}
