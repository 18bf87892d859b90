package dev.quoin.formats.html.markup;

import dev.quoin.api.html.Html;
import dev.quoin.api.html.HtmlElement;
import dev.quoin.api.html.Tag;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A tag that is being written, as a reader would see it. */
public record TagView(Tag element, @Nullable TagView outer, boolean first) implements HtmlElement {
    public TagView child(Tag child) {
        return new TagView(child, this, true);
    }

    /** The view of the tag that directly holds the slot. */
    public TagView aroundSlot() {
        for (Html child : Trees.flat(element.children())) {
            if (child instanceof Tag inner && Trees.hasSlot(inner)) {
                return child(inner).aroundSlot();
            }
        }
        return this;
    }

    public boolean isWithin(String tag) {
        return is(tag) || (outer != null && outer.isWithin(tag));
    }

    @Override
    public String tag() {
        return element.name();
    }

    @Override
    public boolean hasAttr(String name) {
        return !attr(name).isEmpty() || "".equals(element.attributes().get(name));
    }

    @Override
    public String attr(String name) {
        return element.attributes().get(name) instanceof String value && Sanitizer.allowsAttribute(tag(), name, value)
                ? value
                : "";
    }

    @Override
    public String style(String property) {
        return element.styles().get(property) instanceof String value && Sanitizer.allowsStyle(value)
                ? value.strip()
                : "";
    }

    @Override
    public Optional<HtmlElement> parent() {
        return Optional.ofNullable(outer);
    }

    /** A tag that is not the first of its kind follows one like it. */
    @Override
    public Optional<HtmlElement> previous() {
        return first ? Optional.empty() : Optional.of(new TagView(element, outer, true));
    }

    @Override
    public String text() {
        return Trees.flat(element.children()).stream()
                .map(child -> child instanceof Tag inner
                        ? child(inner).text()
                        : child instanceof Html.Characters text ? text.text() : "")
                .collect(Collectors.joining());
    }

    @Override
    public List<HtmlElement> children() {
        return Trees.flat(element.children()).stream()
                .filter(Tag.class::isInstance)
                .<HtmlElement>map(inner -> child((Tag) inner))
                .toList();
    }
}
