package dev.quoin.api.editor;

import static dev.quoin.api.QuoinException.invalid;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keys that are pressed together: {@code Keys.of("Ctrl+Shift+1")} or {@code Keys.of("Ctrl", "Shift", "1")}.
 *
 * <p>Case does not matter. {@code Ctrl}, {@code Cmd}, {@code Meta} and {@code Mod} are the same key.
 */
public final class Keys {
    private static final Map<String, String> ALIASES = Map.of(
            "control", "ctrl", "cmd", "ctrl", "command", "ctrl", "meta", "ctrl", "mod", "ctrl", "option", "alt",
            "return", "enter", "esc", "escape", "space", " ", "del", "delete");

    private final boolean ctrl;
    private final boolean alt;
    private final boolean shift;
    private final String key;

    private Keys(boolean ctrl, boolean alt, boolean shift, String key) {
        this.ctrl = ctrl;
        this.alt = alt;
        this.shift = shift;
        this.key = key;
    }

    public static Keys of(String... keys) {
        Set<String> names = new HashSet<>();
        for (String chord : keys) {
            for (String name : chord.toLowerCase(Locale.ROOT).split("(?<=[^+])\\+(?=.)", -1)) {
                names.add(ALIASES.getOrDefault(name, name));
            }
        }
        boolean ctrl = names.remove("ctrl");
        boolean alt = names.remove("alt");
        boolean shift = names.remove("shift");
        if (names.size() != 1 || names.contains("")) {
            throw invalid("the keys " + List.of(keys) + " must be one key, with any of Ctrl, Alt and Shift");
        }
        return new Keys(ctrl, alt, shift, names.iterator().next());
    }

    public boolean ctrl() {
        return ctrl;
    }

    public boolean alt() {
        return alt;
    }

    public boolean shift() {
        return shift;
    }

    /** The key that is no modifier, in lower case: {@code a}, {@code enter}, {@code arrowleft}. */
    public String key() {
        return key;
    }

    /** Whether these are exactly the given keys: {@code keys.is("Shift+Enter")}. */
    public boolean is(String chord) {
        return equals(of(chord));
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Keys other
                && ctrl == other.ctrl
                && alt == other.alt
                && shift == other.shift
                && key.equals(other.key);
    }

    @Override
    public int hashCode() {
        return Objects.hash(ctrl, alt, shift, key);
    }

    @Override
    public String toString() {
        return (ctrl ? "Ctrl+" : "")
                + (alt ? "Alt+" : "")
                + (shift ? "Shift+" : "")
                + Character.toUpperCase(key.charAt(0))
                + key.substring(1);
    }
}
