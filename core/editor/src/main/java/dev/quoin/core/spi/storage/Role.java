package dev.quoin.core.spi.storage;

import static dev.quoin.api.QuoinException.invalid;

import java.util.Arrays;
import java.util.Locale;

/** What a token may do. Each role has the rights of those before it. */
public enum Role {
    VIEWER,
    EDITOR,
    ADMIN;

    public static Role parse(String name) {
        return Arrays.stream(values())
                .filter(role -> role.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> invalid("the role must be viewer, editor or admin, not \"" + name + "\""));
    }

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
