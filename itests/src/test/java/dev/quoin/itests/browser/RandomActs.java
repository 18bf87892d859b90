package dev.quoin.itests.browser;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Makes up what a person does next. Each letter is typed once, so a pointer can be aimed at it on any line. */
final class RandomActs {
    static final String START = """
            # αβ γδ

            εζη θικ **λμν** ξοπ and so on and so forth, for long enough that this runs on into a second row ρστ υφχ

            - ψω бв
            - гд жз

            | ий | кл |
            | -- | -- |
            | мн | пт |

            ```
            фц
              чш
            ```

            щъ ыь эюя
            """;

    private static final List<String> KEYS = List.of(
            ("Enter Enter Enter Backspace Backspace Backspace Delete Delete Tab Shift+Tab Shift+Enter Control+Enter"
                            + " ArrowLeft ArrowLeft ArrowRight ArrowUp ArrowUp ArrowDown ArrowDown Home End"
                            + " Shift+ArrowLeft Shift+ArrowRight Shift+ArrowDown Shift+Home Control+ArrowLeft"
                            + " Control+Shift+ArrowRight Control+Backspace Control+z Control+z Control+y Control+b"
                            + " Control+a Control+c Control+x Control+v Control+d Control+Shift+ArrowUp Escape")
                    .split(" "));

    private static final List<String> PHRASES = List.of(
            " ", " ", "\n- ", "\n# ", "\n1. ", " **a** ", " `b`", " :rocket\n", " :tada: ", "\n/quote\n", " /zz\n");

    private final Random random;
    private final List<String> unused = new ArrayList<>();
    /** The letters that have been in the document, just once, ever since they were typed. */
    private final List<String> steady = new ArrayList<>();

    RandomActs(Random random) {
        this.random = random;
        START.chars().filter(letter -> letter > 0x7f).forEach(letter -> steady.add(Character.toString(letter)));
        IntStream.concat(IntStream.rangeClosed('A', 'Z'), IntStream.rangeClosed('Ā', 'ž'))
                .forEach(letter -> unused.add(Character.toString(letter)));
    }

    static boolean isOnce(String letter, String text) {
        return text.contains(letter) && text.indexOf(letter) == text.lastIndexOf(letter);
    }

    /** Takes the text that the acts so far have led to. */
    Act next(String text) {
        steady.removeIf(letter -> !isOnce(letter, text));
        int kind = random.nextInt(steady.isEmpty() ? 14 : 20);
        if (kind < 7) {
            String key = any(KEYS);
            // Escape and then Tab leaves the editor.
            return new Act(key, List.of(), person -> person.press(key.endsWith("Tab") ? "F9" : "Shift", key));
        } else if (kind < 11) {
            String word = fresh();
            return new Act("type " + word, List.of(), person -> person.type(word));
        } else if (kind < 13) {
            String phrase = any(PHRASES);
            return new Act("type '" + phrase.replace("\n", "⏎") + "'", List.of(), person -> person.type(phrase));
        } else if (kind < 14) {
            String word = fresh();
            return new Act(
                    "compose " + word,
                    List.of(),
                    person -> person.compose("q").compose("qq").commit(word));
        }
        String target = recent();
        if (kind < 16) {
            return new Act("click before " + target, List.of(target), person -> person.clickBefore(target));
        } else if (kind < 18) {
            return new Act("click after " + target, List.of(target), person -> person.clickAfter(target));
        } else if (kind < 19) {
            String other = recent();
            return new Act(
                    "drag " + target + " to " + other,
                    List.of(target, other),
                    // Within a selection, a press would begin to drag the selected text.
                    person -> person.clickBefore(target).drag(target, other));
        }
        String word = fresh();
        return new Act(
                "click after " + target + ", compose " + word + ", click before " + target,
                List.of(target),
                person -> person.clickAfter(target).compose(word).clickBefore(target));
    }

    /** As often as not a letter that was typed lately, which the host may not have yet. */
    private String recent() {
        return any(random.nextBoolean() ? steady : steady.subList(Math.max(0, steady.size() - 5), steady.size()));
    }

    private String fresh() {
        List<String> letters = unused.subList(0, 1 + random.nextInt(2));
        String word = String.join("", letters);
        steady.addAll(letters);
        letters.clear();
        return word;
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
