package dev.quoin.api.model;

import static dev.quoin.api.QuoinException.invalid;
import static java.util.Objects.requireNonNull;

/**
 * A run of characters with the same marks: {@code Text.of("hi").mark("bold")} is {@code {"text":"hi","bold":true}}.
 *
 * @param text the characters; {@code \n} is a line break
 * @param marks each mark's value by its key, outermost first
 */
public record Text(String text, Props marks) implements Node {
    public static final Text EMPTY = of("");

    /** The key that marks a space as the place where a Markdown source started a new line. */
    public static final String SOFT_BREAK = "softBreak";

    public Text {
        requireNonNull(text);
        if (marks.has("text") || marks.has("children")) {
            throw invalid("a mark cannot be called \"text\" or \"children\"");
        }
    }

    public static Text of(String text) {
        return new Text(text, Props.EMPTY);
    }

    public Text mark(String key) {
        return mark(key, true);
    }

    public Text mark(String key, Object value) {
        return new Text(text, marks.with(key, value));
    }

    /** Whether the mark is present with a value other than null or false. */
    public boolean hasMark(String key) {
        Object value = marks.get(key);
        return value != null && !value.equals(false);
    }

    @Override
    public String plainText() {
        return text;
    }
}
