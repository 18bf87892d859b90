package dev.quoin.api.plugin;

import dev.quoin.api.editor.Keys;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Props;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keys that act on the selected blocks.
 *
 * @param keys the keys to press together
 * @param update gives new props for each selected block of the plugin's type; null converts the blocks to that type
 */
public record Hotkey(Keys keys, @Nullable Function<Element, Props> update) {}
