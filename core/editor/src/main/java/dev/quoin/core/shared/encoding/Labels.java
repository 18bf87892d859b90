package dev.quoin.core.shared.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads names as browsers do: {@code latin1} is Windows-1252. Java's own names serve for what the web has none for. */
final class Labels {
    private static final Map<String, String> DECODERS = load();

    private Labels() {}

    static Optional<Charset> find(String label) {
        String name = label.strip().toLowerCase(Locale.ROOT);
        try {
            return Optional.of(Charset.forName(DECODERS.getOrDefault(name, name)));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Map<String, String> load() {
        Map<String, String> decoders = new HashMap<>();
        try (InputStream in = requireNonNull(Labels.class.getResourceAsStream("labels.txt"))) {
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .forEach(line -> {
                        String[] names = line.split(" ");
                        for (int i = 1; i < names.length; i++) {
                            decoders.put(names[i], names[0]);
                        }
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return decoders;
    }
}
