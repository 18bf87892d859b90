package dev.quoin.api.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable node with a type, props and children: {@code Element.of("paragraph", Text.of("Hi"))}.
 *
 * <p>Its children are either all block-level elements, or text mixed with inline elements. The second kind is a
 * <i>text element</i>, and is what a {@link Point} addresses.
 */
public final class Element implements Node {
    private static final List<Node> NO_TEXT = List.of(Text.EMPTY);

    private final String id;
    private final String type;
    private final Props props;
    private final List<Node> children;
    private final @Nullable String storedText;
    private final Props extra;
    private final @Nullable NodeType nodeType;

    private Element(
            String id,
            String type,
            Props props,
            List<? extends Node> children,
            @Nullable String storedText,
            Props extra) {
        this.id = requireNonNull(id);
        this.type = requireNonNull(type);
        this.props = props;
        this.children = List.copyOf(children);
        this.storedText = storedText;
        this.extra = extra;
        this.nodeType = NodeType.of(props);
    }

    /** A new element with a new id. With no children it holds empty text. */
    public static Element of(String type, Node... children) {
        return of(type, Props.EMPTY, List.of(children));
    }

    /** A new element with a new id. With no children it holds empty text. */
    public static Element of(String type, Props props, List<? extends Node> children) {
        return of(Ids.next(), type, props, children.isEmpty() ? NO_TEXT : children);
    }

    /** An element with exactly these parts. */
    public static Element of(String id, String type, Props props, List<? extends Node> children) {
        return new Element(id, type, props, children, null, Props.EMPTY);
    }

    public String id() {
        return id;
    }

    public String type() {
        return type;
    }

    public boolean is(String elementType) {
        return type.equals(elementType);
    }

    public Props props() {
        return props;
    }

    /** The prop's value, or its default. */
    public <T> T get(Prop<T> prop) {
        return props.get(prop);
    }

    public <T> Optional<T> find(Prop<T> prop) {
        return props.find(prop);
    }

    public List<Node> children() {
        return children;
    }

    /** The children that are elements. */
    public List<Element> elements() {
        List<Element> elements = new ArrayList<>(children.size());
        for (Node child : children) {
            if (child instanceof Element element) {
                elements.add(element);
            }
        }
        return elements;
    }

    /** The {@code plainText} stored beside an element whose text is not its leaves, which outlives its plugin. */
    public Optional<String> storedText() {
        return Optional.ofNullable(storedText);
    }

    /** Keys of the JSON object that Quoin does not know, and keeps. */
    public Props extra() {
        return extra;
    }

    /** What the {@code nodeType} prop says. Older files leave it out. */
    public Optional<NodeType> nodeType() {
        return Optional.ofNullable(nodeType);
    }

    /** Whether the {@code nodeType} prop says that this flows within text. */
    public boolean isInline() {
        return nodeType != null && nodeType.isInline();
    }

    /** Whether the children are text and inline elements, rather than block-level elements. */
    public boolean holdsText() {
        return children.isEmpty()
                || !(children.get(0) instanceof Element first)
                || first.isInline()
                || Inlines.flowsAsText(children);
    }

    @Override
    public String plainText() {
        if (storedText != null) {
            return storedText;
        }
        if (holdsText()) {
            return Inlines.plainText(children);
        }
        var lines = new StringJoiner("\n");
        children.forEach(child -> lines.add(child.plainText()));
        return lines.toString();
    }

    public Element withId(String newId) {
        return new Element(newId, type, props, children, storedText, extra);
    }

    public Element withType(String newType) {
        return new Element(id, newType, props, children, storedText, extra);
    }

    public <T> Element with(Prop<T> prop, T value) {
        return withOnlyProps(props.with(prop, value));
    }

    /** This element with {@code changes} laid over its props. */
    public Element with(Props changes) {
        return withOnlyProps(props.with(changes));
    }

    /** This element with these props and no others. Most changes want {@link #with(Props)}. */
    public Element withOnlyProps(Props newProps) {
        // An empty or malformed "props" is kept as an unknown key, until there are real ones to write in its place.
        return new Element(
                id, type, newProps, children, storedText, newProps.isEmpty() ? extra : extra.without("props"));
    }

    public Element withChildren(List<? extends Node> newChildren) {
        return new Element(id, type, props, newChildren, storedText, extra);
    }

    /** This element with {@code count} children taken out at an index, and {@code inserted} put in their place. */
    public Element splice(int index, int count, Node... inserted) {
        List<Node> changed = new ArrayList<>(children);
        changed.subList(index, index + count).clear();
        changed.addAll(index, List.of(inserted));
        return withChildren(changed);
    }

    /** This element with one unmarked run of text as its content. */
    public Element withText(String text) {
        return withChildren(List.of(Text.of(text)));
    }

    public Element withStoredText(@Nullable String text) {
        return new Element(id, type, props, children, text, text == null ? extra : extra.without("plainText"));
    }

    public Element withExtra(Props newExtra) {
        return new Element(id, type, props, children, storedText, newExtra);
    }

    /** This element with each child element replaced; the same instance if none was. */
    public Element mapElements(UnaryOperator<Element> change) {
        List<Node> mapped = null;
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof Element child) {
                Element changed = change.apply(child);
                if (changed != child) {
                    mapped = mapped == null ? new ArrayList<>(children) : mapped;
                    mapped.set(i, changed);
                }
            }
        }
        return mapped == null ? this : withChildren(mapped);
    }

    /** Whether the two are equal but for their children. */
    public boolean equalsIgnoringChildren(Element other) {
        return id.equals(other.id)
                && type.equals(other.type)
                && props.equals(other.props)
                && Objects.equals(storedText, other.storedText)
                && extra.equals(other.extra);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return this == object
                || (object instanceof Element other
                        && equalsIgnoringChildren(other)
                        && children.equals(other.children));
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return type + "#" + id + (props.isEmpty() ? "" : props) + (storedText == null ? "" : "\"" + storedText + "\"")
                + children;
    }
}
