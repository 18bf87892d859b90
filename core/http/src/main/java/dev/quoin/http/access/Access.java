package dev.quoin.http.access;

import dev.quoin.http.wire.Problem;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Decides which names and pages may reach the host. */
public final class Access {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127\\.[\\d.]+|\\[?::1]?");
    private static final Pattern ADDRESS = Pattern.compile("localhost|[\\d.]+|\\[[\\da-f:.]+]");

    private final Set<String> allowedHosts;
    private final boolean anyHost;

    public Access(String listensOn, String allowedHosts) {
        this.allowedHosts =
                Set.copyOf(List.of(allowedHosts.toLowerCase(Locale.ROOT).strip().split("\\s*,\\s*")));
        this.anyHost = allowedHosts.isBlank() && !LOOPBACK.matcher(listensOn).matches();
    }

    /** Keeps other sites' pages out: by a name that they point at this machine, or by a visitor's cookie. */
    public void checkOrigin(HttpServletRequest request) {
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

    private static String withoutPort(String authority) {
        return authority.replaceFirst(":\\d*$", "");
    }
}
