package dev.quoin.cli.assembly;

import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What goes into a distribution.
 *
 * @param name what {@code --version} calls it; empty for none
 * @param bundles names of shipped bundles and paths of jars, in the order "registered first"; null for all that ship
 * @param with jars to add after those
 * @param without names to leave out
 * @param theme the default theme; empty for none
 * @param options the plugins' default options, as JSON by type
 * @param server whether it has the store and the server
 */
public record Recipe(
        String name,
        @Nullable List<String> bundles,
        List<String> with,
        List<String> without,
        String theme,
        Map<String, String> options,
        boolean server) {
    public static final Recipe EVERYTHING = new Recipe("", null, List.of(), List.of(), "", Map.of(), true);

    /** Whether an entry is a file, and not a shipped bundle's name. */
    static boolean isJar(String entry) {
        return entry.toLowerCase(Locale.ROOT).endsWith(".jar") || entry.contains("/") || entry.contains(File.separator);
    }
}
