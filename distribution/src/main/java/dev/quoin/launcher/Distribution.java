package dev.quoin.launcher;

import static dev.quoin.api.QuoinException.invalid;
import static dev.quoin.api.QuoinException.refused;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An unpacked archive: the host's bundles in {@code bundles/}, and the plugins, marks and themes in {@code plugins/}.
 *
 * @param root the folder that holds {@code bin/}
 */
public record Distribution(Path root) {
    /** The setting that holds an assembled distribution's name. */
    public static final String NAME = "quoin.name";

    /** The setting that holds the default theme. */
    public static final String THEME = "quoin.theme";

    /** A set of the host's bundles. Each needs those before it. */
    public enum Layer {
        ENGINE,
        STORE,
        SERVER
    }

    public Distribution {
        if (!Files.isDirectory(root.resolve("bundles"))) {
            throw invalid(root + " is not a Quoin distribution: it has no bundles folder");
        }
    }

    public Path folder(Layer layer) {
        return root.resolve("bundles").resolve(layer.name().toLowerCase(Locale.ROOT));
    }

    /** Throws unless the distribution has a layer. */
    public void checkHas(Layer layer) {
        if (!Files.isDirectory(folder(layer))) {
            throw refused("this distribution was assembled without the server, and can only convert");
        }
    }

    public List<Path> bundles(Layer layer) throws IOException {
        checkHas(layer);
        return jars(folder(layer));
    }

    /** The settings that it was assembled with, which a home's own are laid over. */
    public Map<String, String> settings() throws IOException {
        var properties = new Properties();
        Path file = root.resolve("conf/quoin.properties");
        if (Files.exists(file)) {
            properties.load(new StringReader(Files.readString(file)));
        }
        return properties.stringPropertyNames().stream().collect(Collectors.toMap(key -> key, properties::getProperty));
    }

    /** Those that {@code order.txt} names, in its order, and then any others by name. */
    public List<Path> plugins() throws IOException {
        return pluginsIn(root.resolve("plugins"));
    }

    static List<Path> pluginsIn(Path folder) throws IOException {
        Path list = folder.resolve("order.txt");
        List<String> order = List.of((Files.exists(list) ? Files.readString(list) : "")
                .replace("./", "")
                .split("[,\\s]+"));
        return jars(folder).stream()
                .sorted(Comparator.comparingInt(jar -> {
                    int place = order.indexOf(jar.getFileName().toString());
                    return place < 0 ? order.size() : place;
                }))
                .toList();
    }

    private static List<Path> jars(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }
}
