package dev.quoin.launcher;

import static dev.quoin.api.QuoinException.invalid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * An unpacked archive: the host's bundles in {@code bundles/}, and the plugins, marks and themes in {@code plugins/}.
 *
 * @param root the folder that holds {@code bin/}
 */
public record Distribution(Path root) {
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

    List<Path> bundles(Layer layer) throws IOException {
        return jars(root.resolve("bundles").resolve(layer.name().toLowerCase(Locale.ROOT)));
    }

    /** Those that {@code order.txt} names, in its order, and then any others by name. */
    List<Path> plugins() throws IOException {
        Path list = root.resolve("plugins/order.txt");
        List<String> order = List.of((Files.exists(list) ? Files.readString(list) : "")
                .replace("./", "")
                .split("[,\\s]+"));
        return jars(root.resolve("plugins")).stream()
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
