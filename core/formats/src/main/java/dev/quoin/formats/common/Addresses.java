package dev.quoin.formats.common;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Says which addresses may be written out. */
public final class Addresses {
    private static final Set<String> ALLOWED = Set.of("", "http", "https", "mailto", "tel");
    private static final Set<String> ACTIVE = Set.of("javascript", "vbscript", "livescript", "data", "blob", "file");
    private static final Pattern RASTER = Pattern.compile("(?i)data:image/(png|jpe?g|gif|webp|avif|bmp)[;,]");

    private Addresses() {}

    /** Whether an address may stand in an HTML attribute. */
    public static boolean isSafe(String address) {
        return ALLOWED.contains(scheme(address)) || RASTER.matcher(address).lookingAt();
    }

    /** Whether following an address could run code. Markdown keeps all others, such as {@code irc:}. */
    public static boolean isActive(String address) {
        return ACTIVE.contains(scheme(address)) && !isSafe(address);
    }

    /** The scheme as a browser would read it, which passes over spaces and control characters. */
    private static String scheme(String address) {
        var scheme = new StringBuilder();
        for (int i = 0; i < address.length(); i++) {
            char c = address.charAt(i);
            if (c == ':') {
                return scheme.toString().toLowerCase(Locale.ROOT);
            }
            if (c == '/' || c == '?' || c == '#') {
                break;
            }
            if (c > ' ') {
                scheme.append(c);
            }
        }
        return "";
    }
}
