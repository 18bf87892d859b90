package dev.quoin.http.access;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.model.Props;
import dev.quoin.core.shared.Audit;
import dev.quoin.core.spi.storage.Role;
import dev.quoin.core.spi.storage.TokenRecords;
import dev.quoin.http.spi.Exchange;
import dev.quoin.http.spi.Route;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/** Issues, lists and revokes tokens. */
public final class TokenRoutes {

    private static final int ID_LENGTH = 12;
    private static final int LONGEST_NAME = 200;

    private final TokenRecords records;
    private final OpenResponses open;

    public TokenRoutes(TokenRecords records, OpenResponses open) {
        this.records = records;
        this.open = open;
    }

    public List<Route> routes() {
        return List.of(
                Route.post("/api/tokens", "Issues a token, whose secret is in this answer alone", this::create)
                        .body("{role: viewer, editor or admin, name?}")
                        .answers(201),
                Route.get(
                        "/api/tokens",
                        "The issued tokens, oldest first",
                        exchange -> exchange.sendJson(Props.of(
                                "items",
                                records.all().stream()
                                        .map(TokenRoutes::describe)
                                        .toList(),
                                "next",
                                null))),
                Route.delete("/api/tokens/{id}", "Revokes a token, and ends its sessions and streams", this::revoke)
                        .answers(204));
    }

    private void create(Exchange exchange) throws IOException {
        Props body = exchange.json();
        if (!(body.get("role") instanceof String role)) {
            throw invalid("the body needs a \"role\": viewer, editor or admin");
        }
        if (!(Objects.requireNonNullElse(body.get("name"), "") instanceof String name)
                || !name.matches("\\P{Cntrl}{0," + LONGEST_NAME + "}")) {
            throw invalid("\"name\" must be one line of up to " + LONGEST_NAME + " characters");
        }
        String secret = Secrets.next();
        var token = new TokenRecords.Token(
                Secrets.next().substring(0, ID_LENGTH),
                Secrets.hash(secret),
                Role.parse(role),
                name,
                Instant.ofEpochMilli(System.currentTimeMillis()));
        records.add(token);
        audit("issue", token);
        exchange.sendJson(describe(token).with("token", secret));
    }

    private void revoke(Exchange exchange) {
        TokenRecords.Token token = records.revoke(exchange.path("id"));
        open.end(caller -> caller.tokenHash().equals(token.hash()));
        audit("revoke", token);
    }

    private static void audit(String action, TokenRecords.Token token) {
        Audit.done(action, Props.of("token", token.id(), "role", token.role().toString()));
    }

    private static Props describe(TokenRecords.Token token) {
        return Props.of("id", token.id(), "role", token.role().toString())
                .with("name", token.name())
                .with("createdAt", token.createdAt().toString());
    }
}
