package dev.quoin.formats.html;

import dev.quoin.api.model.Block;
import dev.quoin.api.plugin.ThemeSpec;
import dev.quoin.api.registry.Registered;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Whose renderers draw a document.
 *
 * @param types the block types that the theme applies to; empty for all
 */
record Look(@Nullable Registered<ThemeSpec> theme, Set<String> types, Medium medium) {
    /** What the markup is for. Only a page is read back, and so carries {@link Hints}. */
    enum Medium {
        PAGE,
        EMAIL,
        EDITOR
    }

    static final Look PLAIN = new Look(null, Set.of(), Medium.PAGE);
    static final Look EMAIL = new Look(null, Set.of(), Medium.EMAIL);

    boolean email() {
        return medium == Medium.EMAIL;
    }

    Optional<Registered<ThemeSpec>> themeOf(Block block) {
        return Optional.ofNullable(types.isEmpty() || types.contains(block.type()) ? theme : null);
    }

    static String themeClass(ThemeSpec theme) {
        return "quoin-theme-" + theme.name();
    }
}
