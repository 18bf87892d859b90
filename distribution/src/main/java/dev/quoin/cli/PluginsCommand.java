package dev.quoin.cli;

import static dev.quoin.api.QuoinException.invalid;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quoin.api.model.Props;
import dev.quoin.cli.maven.Jars;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** Manages the bundles of a running host. */
@Command(
        name = "plugins",
        description = "List, install, roll back, uninstall, stop and start the bundles of a running host.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PluginsCommand {
    private static final String BUNDLES = "/api/bundles";
    private static final String BUNDLE_NAME = "[\\w-][\\w.-]*";
    private static final String NAME = "The symbolic name, or its last part.";

    private static final String REHEARSE = "Only try it, apart from the host. Exits with 1 if that finds problems.";

    @Mixin
    private Home home;

    @Option(
            names = "--url",
            paramLabel = "URL",
            scope = ScopeType.INHERIT,
            description = "The host's address, with its token in QUOIN_TOKEN. Default: the host that runs in the home.")
    private @Nullable URI url;

    @Option(names = "--json", scope = ScopeType.INHERIT, description = "Print the host's answer as JSON.")
    private boolean json;

    @Command(description = "List the bundles, with what they provide and their problems.")
    void list() throws IOException {
        Remote.Answer answer = host().call("GET", BUNDLES, null);
        print(answer, BundleReports.list(answer));
    }

    @Command(description = "List the bundles that can be installed by name.")
    void available() throws IOException {
        Remote.Answer answer = host().call("GET", "/api/catalogue", null);
        print(answer, BundleReports.catalogue(answer));
    }

    @Command(description = "Show what a bundle needs, who needs it, who signed it, and its jar before.")
    void info(@Parameters(paramLabel = "NAME", description = NAME) String name) throws IOException {
        Remote.Answer answer = host().call("GET", path(name), null);
        print(answer, BundleReports.details(answer));
    }

    @Command(description = "Install or update bundles, as one change. They run with all the rights of the host.")
    int install(
            @Parameters(
                            paramLabel = "JAR_OR_COORDINATES",
                            arity = "1..*",
                            description =
                                    "Files, or GROUP:ARTIFACT:VERSION for Maven to fetch, or one name from 'plugins available'.")
                    List<String> sources,
            @Option(
                            names = "--repository",
                            paramLabel = "URL_OR_DIR",
                            description = "A Maven repository to look in, besides those of your Maven settings.")
                    @Nullable
                    String repository,
            @Option(names = "--dry-run", description = REHEARSE) boolean dryRun)
            throws IOException, InterruptedException {
        Remote host = host();
        // A host from before dry runs would pass over the parameter, and install.
        if (dryRun) {
            host.call("GET", path("dev.quoin.deploy"), null);
        }
        String query = dryRun ? "?dryRun=true" : "";
        if (repository == null && sources.stream().anyMatch(PluginsCommand::isName)) {
            if (sources.size() > 1) {
                throw invalid("there is no file "
                        + sources.stream()
                                .filter(PluginsCommand::isName)
                                .findFirst()
                                .orElseThrow() + ", and a name from the catalogue is installed alone");
            }
            return printChange(host.call("POST", path(sources.get(0)) + "/install" + query, null), dryRun, "Updated");
        }
        List<byte[]> jars = new ArrayList<>();
        boolean fetches = sources.stream().anyMatch(Jars::isCoordinates);
        for (String source : sources) {
            jars.add(Jars.read(source, fetches && !Jars.isCoordinates(source) ? null : repository));
        }
        return printChange(
                jars.size() == 1
                        ? host.call("POST", BUNDLES + query, jars.get(0))
                        : host.postJars(BUNDLES + query, jars),
                dryRun,
                "Updated");
    }

    @Command(description = "Go back to a bundle's jar before, with the bundles that changed along with it.")
    int rollback(
            @Parameters(paramLabel = "NAME", description = NAME) String name,
            @Option(names = "--dry-run", description = REHEARSE) boolean dryRun)
            throws IOException {
        return printChange(
                host().call("POST", path(name) + "/rollback?dryRun=" + dryRun, null), dryRun, "Rolled back to");
    }

    @Command(description = "Uninstall a bundle. Its content is plain text until it is installed again.")
    void uninstall(
            @Parameters(paramLabel = "NAME", description = NAME) String name,
            @Option(names = "--dry-run", description = "Only count what it would affect.") boolean dryRun)
            throws IOException {
        Remote.Answer answer = host().call("DELETE", path(name) + "?dryRun=" + dryRun, null);
        print(answer, BundleReports.uninstalled(answer, name, dryRun));
    }

    @Command(description = "Stop a bundle. Its content is kept as it is.")
    void stop(@Parameters(paramLabel = "NAME", description = NAME) String name) throws IOException {
        printBundle("Stopped", host().call("POST", path(name) + "/stop", null));
    }

    @Command(description = "Start a bundle.")
    void start(@Parameters(paramLabel = "NAME", description = NAME) String name) throws IOException {
        printBundle("Started", host().call("POST", path(name) + "/start", null));
    }

    private Remote host() throws IOException {
        return Remote.find(url, home);
    }

    /** A folder does not count as a file: a plugin's project is often called as the plugin is. */
    private static boolean isName(String source) {
        return source.matches(BUNDLE_NAME)
                && !source.toLowerCase(Locale.ROOT).endsWith(".jar")
                && (!Files.exists(Path.of(source)) || Files.isDirectory(Path.of(source)));
    }

    private int printChange(Remote.Answer answer, boolean dryRun, String updated) {
        print(answer, dryRun ? BundleReports.forecast(answer) : BundleReports.changed(answer, updated));
        return dryRun && BundleReports.hasProblems(answer) ? 1 : 0;
    }

    private void printBundle(String verb, Remote.Answer answer) {
        print(answer, BundleReports.bundle(verb, (Props) answer.value()));
    }

    private void print(Remote.Answer answer, String forPeople) {
        if (json) {
            System.out.writeBytes((answer.json() + "\n").getBytes(UTF_8));
        } else {
            System.out.println(forPeople);
        }
    }

    private static String path(String name) {
        if (!name.matches(BUNDLE_NAME)) {
            throw invalid("\"" + name + "\" is not a bundle's name; 'quoin plugins list' shows the names");
        }
        return BUNDLES + "/" + name;
    }
}
