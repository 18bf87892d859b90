package dev.quoin.api.model;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a block lines up. */
public enum Align {
    LEFT,
    CENTER,
    RIGHT,
    JUSTIFY;

    /** The name in JSON and in CSS. */
    public String stored() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Align> parse(@Nullable Object stored) {
        for (Align align : values()) {
            if (stored != null && align.stored().equals(stored)) {
                return Optional.of(align);
            }
        }
        return Optional.empty();
    }
}
