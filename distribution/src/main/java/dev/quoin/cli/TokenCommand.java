package dev.quoin.cli;

import static dev.quoin.api.QuoinException.invalid;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.quoin.api.model.Props;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** Manages the tokens of a running host. */
@Command(name = "token", description = "Create, list and revoke the tokens of a running host.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class TokenCommand {
    private static final String TOKENS = "/api/tokens";
    private static final List<String> ROLES = List.of("viewer", "editor", "admin");

    @Spec
    private CommandSpec spec;

    @Mixin
    private Home home;

    @Option(
            names = "--url",
            paramLabel = "URL",
            scope = ScopeType.INHERIT,
            description =
                    "The host's address, with an admin token in QUOIN_TOKEN. Default: the host that runs in the home.")
    private @Nullable URI url;

    @Option(names = "--json", scope = ScopeType.INHERIT, description = "Print the host's answer as JSON.")
    private boolean json;

    @Command(description = "Print a new token. The host keeps only its hash, so it cannot be shown again.")
    void create(
            @Option(names = "--role", required = true, paramLabel = "ROLE", description = "viewer, editor or admin.")
                    String role,
            @Option(names = "--name", paramLabel = "TEXT", defaultValue = "", description = "Who or what it is for.")
                    String name)
            throws IOException {
        if (!ROLES.contains(role)) {
            throw new ParameterException(
                    spec.subcommands().getOrDefault("create", spec.commandLine()),
                    "--role must be viewer, editor or admin, not " + role);
        }
        String body = "{\"role\": \"" + role + "\", \"name\": \""
                + new String(JsonStringEncoder.getInstance().quoteAsString(name)) + "\"}";
        Remote.Answer answer = Remote.find(url, home).call("POST", TOKENS, body.getBytes(UTF_8));
        print(answer, String.valueOf(((Props) answer.value()).get("token")));
    }

    @Command(description = "List the tokens that were created here. The home's own is not among them.")
    void list() throws IOException {
        Remote.Answer answer = Remote.find(url, home).call("GET", TOKENS, null);
        String columns = "%-12s  %-6s  %-24s  %s";
        List<String> lines = new ArrayList<>(List.of(columns.formatted("ID", "ROLE", "CREATED", "NAME")));
        for (Object item : (List<?>) requireNonNull(((Props) answer.value()).get("items"))) {
            Props token = (Props) item;
            lines.add(columns.formatted(token.get("id"), token.get("role"), token.get("createdAt"), token.get("name"))
                    .stripTrailing());
        }
        print(answer, String.join("\n", lines));
    }

    @Command(description = "Revoke a token, which also signs out the browsers that used it.")
    void revoke(@Parameters(paramLabel = "ID", description = "The id that 'quoin token list' shows.") String id)
            throws IOException {
        if (!id.matches("\\w{1,32}")) {
            throw invalid("that is not a token's id; 'quoin token list' shows the ids");
        }
        print(Remote.find(url, home).call("DELETE", TOKENS + "/" + id, null), "Revoked " + id);
    }

    private void print(Remote.Answer answer, String forPeople) {
        if (json) {
            System.out.writeBytes((answer.json() + "\n").getBytes(UTF_8));
        } else {
            System.out.println(forPeople);
        }
    }
}
