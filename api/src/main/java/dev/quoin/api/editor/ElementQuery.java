package dev.quoin.api.editor;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.NodePath;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Picks elements of a block: {@code ElementQuery.in(id).type("link").at(Where.LAST)}. Immutable.
 *
 * <p>Where one element is wanted and no place is given, it is the innermost match around the caret, or else the first.
 */
public final class ElementQuery {
    private final String blockId;
    private final Predicate<Element> matcher;
    private final @Nullable Where where;
    private final String description;

    private ElementQuery(String blockId, Predicate<Element> matcher, @Nullable Where where, String description) {
        this.blockId = blockId;
        this.matcher = matcher;
        this.where = where;
        this.description = description;
    }

    public static ElementQuery in(String blockId) {
        return new ElementQuery(blockId, element -> true, null, "element");
    }

    public ElementQuery id(String elementId) {
        return narrow(element -> element.id().equals(elementId), " with the id \"" + elementId + "\"");
    }

    public ElementQuery type(String type) {
        return narrow(element -> element.is(type), " of the type \"" + type + "\"");
    }

    public ElementQuery match(Predicate<Element> test) {
        return narrow(test, " that matches");
    }

    public ElementQuery at(Where place) {
        String name = place instanceof Where.At at
                ? "path " + at.path()
                : place.toString().toLowerCase(Locale.ROOT);
        return new ElementQuery(blockId, matcher, place, description + " at " + name);
    }

    public ElementQuery at(NodePath path) {
        return at(new Where.At(path));
    }

    public String blockId() {
        return blockId;
    }

    public Optional<Where> where() {
        return Optional.ofNullable(where);
    }

    public boolean matches(Element element) {
        return matcher.test(element);
    }

    private ElementQuery narrow(Predicate<Element> test, String words) {
        return new ElementQuery(blockId, matcher.and(test), where, description + words);
    }

    @Override
    public String toString() {
        return description + " in block " + blockId;
    }
}
