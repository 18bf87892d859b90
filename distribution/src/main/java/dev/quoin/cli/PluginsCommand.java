package dev.quoin.cli;

import static dev.quoin.api.QuoinException.invalid;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quoin.api.model.Props;
import dev.quoin.cli.maven.Jars;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** Manages the bundles of a running host. */
@Command(name = "plugins", description = "List, install, uninstall, stop and start the bundles of a running host.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PluginsCommand {
    private static final String BUNDLES = "/api/bundles";
    private static final String NAME = "The symbolic name, or its last part.";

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
        List<Props> bundles =
                ((List<?>) answer.value()).stream().map(Props.class::cast).toList();
        String columns = "%-" + width(bundles, "name") + "s  %-" + width(bundles, "version") + "s  %-7s  %s";
        List<String> lines = new ArrayList<>(List.of(columns.formatted("NAME", "VERSION", "STATE", "PROVIDES")));
        for (Props bundle : bundles) {
            lines.add(columns.formatted(
                                    bundle.get("name"),
                                    bundle.get("version"),
                                    bundle.get("state"),
                                    String.join(", ", strings(bundle, "provides")))
                            .stripTrailing()
                    + problems(bundle));
        }
        print(answer, String.join("\n", lines));
    }

    @Command(description = "Install or update a bundle. It runs with all the rights of the host.")
    void install(
            @Parameters(
                            paramLabel = "JAR_OR_COORDINATES",
                            description = "A file, or GROUP:ARTIFACT:VERSION for Maven to fetch.")
                    String source,
            @Option(
                            names = "--repository",
                            paramLabel = "URL_OR_DIR",
                            description = "A Maven repository to look in, besides those of your Maven settings.")
                    @Nullable
                    String repository)
            throws IOException, InterruptedException {
        Remote host = host();
        Remote.Answer answer = host.call("POST", BUNDLES, Jars.read(source, repository));
        print(answer, installed(answer));
    }

    @Command(description = "Uninstall a bundle. Its content is plain text until it is installed again.")
    void uninstall(
            @Parameters(paramLabel = "NAME", description = NAME) String name,
            @Option(names = "--dry-run", description = "Only count what it would affect.") boolean dryRun)
            throws IOException {
        Remote.Answer answer = host().call("DELETE", path(name) + "?dryRun=" + dryRun, null);
        Props impact = (Props) answer.value();
        String affected = count(impact.get("blocks"), "block") + " in " + count(impact.get("documents"), "document");
        print(
                answer,
                dryRun
                        ? "Uninstalling " + name + " would affect " + affected
                        : "Uninstalled " + name + ", which affects " + affected);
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

    /** The answer to an install, in words. */
    static String installed(Remote.Answer answer) {
        return describe(answer.status() == HttpURLConnection.HTTP_CREATED ? "Installed" : "Updated", answer);
    }

    private void printBundle(String verb, Remote.Answer answer) {
        print(answer, describe(verb, answer));
    }

    private static String describe(String verb, Remote.Answer answer) {
        Props bundle = (Props) answer.value();
        List<String> provides = strings(bundle, "provides");
        return verb + " " + bundle.get("name") + " " + bundle.get("version")
                + (provides.isEmpty() ? "" : " (" + String.join(", ", provides) + ")") + problems(bundle);
    }

    private void print(Remote.Answer answer, String forPeople) {
        if (json) {
            System.out.writeBytes((answer.json() + "\n").getBytes(UTF_8));
        } else {
            System.out.println(forPeople);
        }
    }

    private static String path(String name) {
        if (!name.matches("[\\w-][\\w.-]*")) {
            throw invalid("\"" + name + "\" is not a bundle's name; 'quoin plugins list' shows the names");
        }
        return BUNDLES + "/" + name;
    }

    private static String problems(Props bundle) {
        return strings(bundle, "problems").stream()
                .map(problem -> "\n  ! " + problem)
                .collect(Collectors.joining());
    }

    private static List<String> strings(Props bundle, String key) {
        return bundle.get(key) instanceof List<?> items
                ? items.stream().map(String::valueOf).toList()
                : List.of();
    }

    private static int width(List<Props> bundles, String key) {
        return bundles.stream()
                .mapToInt(bundle -> String.valueOf(bundle.get(key)).length())
                .reduce(key.length(), Math::max);
    }

    private static String count(@Nullable Object number, String noun) {
        return number + " " + noun + (String.valueOf(number).equals("1") ? "" : "s");
    }
}
