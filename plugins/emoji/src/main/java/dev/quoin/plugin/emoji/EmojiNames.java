package dev.quoin.plugin.emoji;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Emoji by name, loaded when the first is asked for: GitHub's and Slack's names, which the build takes from jemoji, and
 * Unicode's, as the JDK has them. Where both have a name Unicode's wins, so that no name changes its meaning.
 */
final class EmojiNames {
    private static final int[][] BLOCKS = {
        {0x1F600, 0x1F64F},
        {0x1F300, 0x1F5FF},
        {0x1F680, 0x1F6FF},
        {0x1F90C, 0x1F9FF},
        {0x1FA70, 0x1FAFF},
        {0x2600, 0x27BF}
    };
    /** Names to which the other two sources would give another emoji than people are used to here, or none. */
    private static final String OWN_NAMES = "book 📖 calendar 📆 check ✔️ heavy_check_mark ✔️ dog 🐶 cat 🐱";

    private static final Map<String, String> BY_NAME = load();

    private EmojiNames() {}

    static Optional<String> find(String name) {
        return Optional.ofNullable(BY_NAME.get(name.toLowerCase(Locale.ROOT)));
    }

    /** The very name comes first, and then those that begin with the text. */
    static Stream<Map.Entry<String, String>> search(String text) {
        String wanted = text.toLowerCase(Locale.ROOT);
        return BY_NAME.entrySet().stream()
                .filter(emoji -> emoji.getKey().contains(wanted))
                .sorted(Map.Entry.comparingByKey(Comparator.comparing((String name) -> !name.equals(wanted))
                        .thenComparing(name -> !name.startsWith(wanted))));
    }

    private static Map<String, String> load() {
        Map<String, String> names = new LinkedHashMap<>();
        try (InputStream in = requireNonNull(EmojiNames.class.getResourceAsStream("names.txt"))) {
            putPairs(names, new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (int[] block : BLOCKS) {
            IntStream.rangeClosed(block[0], block[1])
                    .filter(Character::isDefined)
                    .forEach(character -> names.put(
                            Character.getName(character)
                                    .toLowerCase(Locale.ROOT)
                                    .replace(' ', '_')
                                    .replace('-', '_'),
                            Character.toString(character)));
        }
        putPairs(names, OWN_NAMES);
        return names;
    }

    private static void putPairs(Map<String, String> names, String pairs) {
        Pattern.compile("(\\S+) (\\S+)")
                .matcher(pairs)
                .results()
                .forEach(pair -> names.put(pair.group(1), pair.group(2)));
    }
}
