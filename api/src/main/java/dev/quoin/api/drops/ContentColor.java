package dev.quoin.api.drops;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The colour of a drop or a tag. Later releases may add colours. */
public enum ContentColor {
    DEFAULT,
    BLUE,
    CYAN,
    RED,
    PINK,
    PURPLE,
    GREEN,
    ORANGE,
    YELLOW,
    BROWN,
    GRAY;

    /** Reads what {@link #toString} gives. */
    public static ContentColor parse(String name) {
        return Arrays.stream(values())
                .filter(color -> color.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new DropException.InvalidData(
                        "\"" + name + "\" is not one of the colours " + List.of(values())));
    }

    /** The name in lower case. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
