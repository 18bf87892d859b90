package dev.quoin.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quoin.core.spi.Hashes;
import dev.quoin.http.spi.Exchange;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Decides who may ask. It holds only hashes, and compares them in constant time. */
final class Access {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127\\.[\\d.]+|\\[?::1]?");
    private static final Pattern ADDRESS = Pattern.compile("localhost|[\\d.]+|\\[[\\da-f:.]+]");
    private static final String BEARER = "Bearer ";

    private final byte[] tokenHash;
    private final byte[] cookieHash;
    private final String cookieName;
    private final Set<String> allowedHosts;
    private final boolean anyHost;

    Access(String token, String listensOn, String allowedHosts) {
        this.tokenHash = hash(token);
        this.cookieHash = hash(cookieValue(token));
        // Cookies ignore ports, so two hosts on one machine need different names.
        this.cookieName = "quoin-" + HexFormat.of().formatHex(hash("name " + token), 0, 2);
        this.allowedHosts =
                Set.copyOf(List.of(allowedHosts.toLowerCase(Locale.ROOT).strip().split("\\s*,\\s*")));
        this.anyHost = allowedHosts.isBlank() && !LOOPBACK.matcher(listensOn).matches();
    }

    /** Keeps other sites' pages out: by a name that they point at this machine, or by a visitor's cookie. */
    void checkOrigin(HttpServletRequest request) {
        String host = Objects.requireNonNullElse(request.getHeader("Host"), "localhost")
                .toLowerCase(Locale.ROOT);
        if (!anyHost && !ADDRESS.matcher(withoutPort(host)).matches() && !allowedHosts.contains(withoutPort(host))) {
            throw new Problem(
                    403,
                    "this host does not answer to the name \"" + withoutPort(host)
                            + "\": add it to quoin.http.allowedHosts");
        }
        String origin = request.getHeader("Origin");
        if (origin != null) {
            String authority = origin.toLowerCase(Locale.ROOT).replaceFirst("^https?://", "");
            if (!authority.equals(host) && (authority.isEmpty() || !allowedHosts.contains(authority))) {
                throw new Problem(403, "pages from " + origin + " may not call this host");
            }
        }
    }

    void checkToken(HttpServletRequest request) {
        Optional<String> token = bearer(request);
        if (token.isPresent()) {
            if (!MessageDigest.isEqual(hash(token.get()), tokenHash)) {
                throw new Problem(401, "the token is not valid");
            }
        } else if (!hasCookie(request)) {
            throw new Problem(401, "this needs a token, sent as \"Authorization: Bearer TOKEN\"");
        }
    }

    /** Trades the request's token for a cookie, which a browser also sends for images and event streams. */
    void signIn(Exchange exchange) {
        bearer(exchange.request()).ifPresent(token -> setCookie(exchange, cookieValue(token)));
    }

    void signOut(Exchange exchange) {
        setCookie(exchange, "; Max-Age=0");
    }

    private void setCookie(Exchange exchange, String value) {
        boolean secure = exchange.header("Origin")
                .filter(origin -> origin.startsWith("https:"))
                .isPresent();
        exchange.response()
                .addHeader(
                        "Set-Cookie",
                        cookieName + "=" + value + "; Path=/; HttpOnly; SameSite=Strict" + (secure ? "; Secure" : ""));
    }

    private boolean hasCookie(HttpServletRequest request) {
        Cookie[] cookies = request.getCookies();
        return cookies != null
                && Arrays.stream(cookies)
                        .anyMatch(cookie -> cookie.getName().equals(cookieName)
                                && MessageDigest.isEqual(hash(cookie.getValue()), cookieHash));
    }

    private static Optional<String> bearer(HttpServletRequest request) {
        return Optional.ofNullable(request.getHeader("Authorization"))
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()).strip());
    }

    private static String cookieValue(String token) {
        return HexFormat.of().formatHex(hash("cookie " + token));
    }

    private static String withoutPort(String authority) {
        return authority.replaceFirst(":\\d*$", "");
    }

    private static byte[] hash(String secret) {
        return Hashes.sha256().digest(secret.getBytes(UTF_8));
    }
}
