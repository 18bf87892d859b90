package dev.quoin.http.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Props;
import dev.quoin.core.spi.storage.Role;
import dev.quoin.core.spi.storage.TokenRecords;
import dev.quoin.http.spi.Exchange;
import dev.quoin.http.spi.Route;
import dev.quoin.http.wire.Problem;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds out who is asking, from a token or from the cookie that one was traded for. */
public final class Callers {
    private static final String BEARER = "Bearer ";
    private static final Duration SESSION_LIFE = Duration.ofDays(30);

    /** A known caller. The name is for the log. The session's hash is empty if it sent the token itself. */
    public record Caller(Role role, String name, String tokenHash, String sessionHash) {}

    private final OpenResponses open;
    private final TokenRecords records;
    private final String adminHash;
    private final String cookieName;

    public Callers(String adminToken, TokenRecords records, OpenResponses open, String databaseId) {
        this.open = open;
        this.records = records;
        this.adminHash = Secrets.hash(adminToken);
        // Cookies ignore ports, so two hosts on one machine need different names. The nodes of one need the same.
        this.cookieName = "quoin-" + Secrets.hash(databaseId).substring(0, 4);
    }

    public List<Route> routes() {
        return List.of(
                Route.get("/api/session", "The caller's role, and an opaque name for its token", this::describe),
                Route.post("/api/session", "Trades the token for a cookie", this::signIn)
                        .needs(Role.VIEWER)
                        .answers(204),
                Route.delete("/api/session", "Ends the cookie's session", this::signOut)
                        .needs(Role.VIEWER)
                        .answers(204));
    }

    public Caller identify(HttpServletRequest request) {
        Optional<String> token = bearer(request);
        if (token.isPresent()) {
            return caller(Secrets.hash(token.get()), "").orElseThrow(() -> new Problem(401, "the token is not valid"));
        }
        return sessionHash(request)
                .flatMap(session -> records.tokenOfSession(session).flatMap(tokenHash -> caller(tokenHash, session)))
                .orElseThrow(() -> new Problem(401, "this needs a token, sent as \"Authorization: Bearer TOKEN\""));
    }

    /** Ends the streams of those whose token or session another node has ended. */
    public void endLapsed() {
        try {
            open.end(caller -> caller(caller.tokenHash(), "").isEmpty()
                    || (!caller.sessionHash().isEmpty()
                            && records.tokenOfSession(caller.sessionHash()).isEmpty()));
        } catch (QuoinException databaseIsAway) {
            // Its return brings another call.
        }
    }

    private Optional<Caller> caller(String tokenHash, String sessionHash) {
        if (MessageDigest.isEqual(tokenHash.getBytes(UTF_8), adminHash.getBytes(UTF_8))) {
            return Optional.of(new Caller(Role.ADMIN, "the home's token", tokenHash, sessionHash));
        }
        return records.find(tokenHash).map(token -> {
            String name = "token " + token.id() + (token.name().isEmpty() ? "" : " (" + token.name() + ")");
            return new Caller(token.role(), name, tokenHash, sessionHash);
        });
    }

    private void describe(Exchange exchange) throws IOException {
        Caller caller = identify(exchange.request());
        // Hashed once more, since a page stores it where the token's own hash must not be.
        exchange.sendJson(
                Props.of("role", caller.role().toString(), "person", Secrets.hash("person " + caller.tokenHash())));
    }

    /** A browser sends a cookie for images and event streams too, where it cannot send a token. */
    private void signIn(Exchange exchange) {
        bearer(exchange.request()).ifPresent(token -> {
            String secret = Secrets.next();
            records.openSession(
                    Secrets.hash(secret), Secrets.hash(token), Instant.now().plus(SESSION_LIFE));
            sessionHash(exchange.request()).ifPresent(this::end);
            setCookie(exchange, secret, SESSION_LIFE);
        });
    }

    private void signOut(Exchange exchange) {
        sessionHash(exchange.request()).ifPresent(this::end);
        setCookie(exchange, "", Duration.ZERO);
    }

    private void end(String sessionHash) {
        records.closeSession(sessionHash);
        open.end(caller -> caller.sessionHash().equals(sessionHash));
    }

    private void setCookie(Exchange exchange, String value, Duration life) {
        boolean secure = exchange.header("Origin")
                .filter(origin -> origin.startsWith("https:"))
                .isPresent();
        exchange.response()
                .addHeader(
                        "Set-Cookie",
                        cookieName + "=" + value + "; Max-Age=" + life.toSeconds()
                                + "; Path=/; HttpOnly; SameSite=Strict" + (secure ? "; Secure" : ""));
    }

    private Optional<String> sessionHash(HttpServletRequest request) {
        return Stream.ofNullable(request.getCookies())
                .flatMap(Arrays::stream)
                .filter(cookie -> cookie.getName().equals(cookieName))
                .findFirst()
                .map(cookie -> Secrets.hash(cookie.getValue()));
    }

    private static Optional<String> bearer(HttpServletRequest request) {
        return Optional.ofNullable(request.getHeader("Authorization"))
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()).strip());
    }
}
