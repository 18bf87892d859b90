package dev.quoin.api.plugin;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.model.Element;
import java.util.List;

/**
 * The parts of an element that a selection takes whole, such as a rectangle of a table's cells.
 *
 * @param elementIds those parts; typing goes on in the first
 * @param copy a root element that holds just those parts, for the clipboard
 * @param text the same as plain text
 */
public record Area(List<String> elementIds, Element copy, String text) {
    public Area {
        elementIds = List.copyOf(elementIds);
        requireNonNull(copy);
        requireNonNull(text);
    }
}
