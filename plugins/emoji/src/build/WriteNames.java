import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.fellbaum.jemoji.Emoji;
import net.fellbaum.jemoji.EmojiManager;

/** Writes GitHub's names and then Slack's, as lines of a name and its emoji, to the file that it is given. */
final class WriteNames {
    public static void main(String[] arguments) throws IOException {
        // Of the forms that share a name, the fully qualified one is drawn in colour everywhere.
        List<Emoji> all = EmojiManager.getAllEmojis().stream()
                .sorted(Comparator.comparing(Emoji::getQualification)
                        .thenComparing(Emoji::getSubgroup)
                        .thenComparing(Emoji::getEmoji))
                .toList();
        Map<String, String> lines = new LinkedHashMap<>();
        List<Function<Emoji, List<String>>> sources = List.of(Emoji::getGithubAliases, Emoji::getSlackAliases);
        for (Function<Emoji, List<String>> source : sources) {
            for (Emoji emoji : all) {
                source.apply(emoji).stream()
                        .filter(alias -> alias.matches(":[a-z0-9_+-]+:"))
                        .map(alias -> alias.replace(":", ""))
                        .forEach(name -> lines.putIfAbsent(name, name + " " + emoji.getEmoji() + "\n"));
            }
        }
        Path file = Path.of(arguments[0]);
        Files.createDirectories(file.getParent());
        Files.writeString(file, String.join("", lines.values()));
    }
}
