package dev.quoin.api.model;

import static dev.quoin.api.QuoinException.invalid;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One immutable unit of a document: {@code Block.paragraph("Hi").withDepth(1)}.
 *
 * <p>A block belongs to the nearest block above it with a smaller depth. Its place is {@link Document#indexOf}.
 */
public final class Block {
    /** The type that content becomes when it has no other. */
    public static final String DEFAULT_TYPE = "Paragraph";

    /** The element of {@link #DEFAULT_TYPE}. */
    public static final String DEFAULT_ELEMENT = "paragraph";

    private final String id;
    private final String type;
    private final List<Element> value;
    private final int depth;
    private final @Nullable Align align;
    private final @Nullable Orphan orphan;
    private final Props extra;

    private Block(
            String id,
            String type,
            List<Element> value,
            int depth,
            @Nullable Align align,
            @Nullable Orphan orphan,
            Props extra) {
        if (depth < 0) {
            throw invalid("block " + id + " cannot have the depth " + depth);
        }
        if (value.isEmpty()) {
            throw invalid("block " + id + " needs at least one element");
        }
        this.id = requireNonNull(id);
        this.type = requireNonNull(type);
        this.value = List.copyOf(value);
        this.depth = depth;
        this.align = align;
        this.orphan = orphan;
        this.extra = extra;
    }

    /** A new block with a new id. */
    public static Block of(String type, Element root) {
        return of(Ids.next(), type, List.of(root));
    }

    public static Block of(String id, String type, List<Element> value) {
        return new Block(id, type, value, 0, null, null, Props.EMPTY);
    }

    /** A new block of the default type. */
    public static Block paragraph(String text) {
        return of(
                DEFAULT_TYPE,
                Element.of(DEFAULT_ELEMENT, Props.of(NodeType.KEY, NodeType.BLOCK.stored()), List.of(Text.of(text))));
    }

    public String id() {
        return id;
    }

    public String type() {
        return type;
    }

    /** The top-level elements. Nearly every block has just one, its {@link #root()}. */
    public List<Element> value() {
        return value;
    }

    public Element root() {
        return value.get(0);
    }

    public int depth() {
        return depth;
    }

    public Optional<Align> align() {
        return Optional.ofNullable(align);
    }

    /** The original, if a missing type has turned this block into plain text. */
    public Optional<Orphan> orphan() {
        return Optional.ofNullable(orphan);
    }

    /** This block as it was before any type went missing, at its present depth and alignment. */
    public Block original() {
        return orphan == null ? this : new Block(id, orphan.type(), orphan.value(), depth, align, null, extra);
    }

    /** Keys of the JSON object that Quoin does not know, and keeps. Those inside {@code meta} are under that key. */
    public Props extra() {
        return extra;
    }

    /** The text that a reader would see, with one line per text element. */
    public String plainText() {
        return value.size() == 1
                ? root().plainText()
                : String.join("\n", value.stream().map(Element::plainText).toList());
    }

    /** The element at a path. */
    public Optional<Element> find(NodePath path) {
        List<? extends Node> level = value;
        Element found = null;
        for (int index : path.indexes()) {
            if (index >= level.size() || !(level.get(index) instanceof Element element)) {
                return Optional.empty();
            }
            found = element;
            level = element.children();
        }
        return Optional.ofNullable(found);
    }

    /** The element at a path, or an error that names both. */
    public Element get(NodePath path) {
        return find(path).orElseThrow(() -> invalid("block " + id + " has no element at path " + path));
    }

    /** Every element with its path, parents before their children. */
    public List<ElementEntry> entries() {
        List<ElementEntry> entries = new ArrayList<>();
        collect(value, NodePath.TOP, entries);
        return entries;
    }

    private static void collect(List<? extends Node> nodes, NodePath parent, List<ElementEntry> entries) {
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i) instanceof Element element) {
                NodePath path = parent.child(i);
                entries.add(new ElementEntry(element, path));
                collect(element.children(), path, entries);
            }
        }
    }

    /** This block with the element at a path changed. */
    public Block update(NodePath path, UnaryOperator<Element> change) {
        Element changed = change.apply(get(path));
        return splice(path, 1, List.of(changed));
    }

    /** This block with {@code count} nodes taken out at a path, and {@code inserted} put in their place. */
    public Block splice(NodePath path, int count, List<? extends Node> inserted) {
        NodePath parent = path.parent();
        List<Node> siblings =
                new ArrayList<>(parent.isTop() ? value : get(parent).children());
        if (path.last() + count > siblings.size()) {
            throw invalid("block " + id + " has no place at path " + path);
        }
        siblings.subList(path.last(), path.last() + count).clear();
        siblings.addAll(path.last(), inserted);
        return parent.isTop()
                ? withValue(siblings.stream().map(Element.class::cast).toList())
                : update(parent, element -> element.withChildren(siblings));
    }

    /** This block with each top-level element replaced; the same instance if none was. */
    public Block mapValue(UnaryOperator<Element> change) {
        Block mapped = this;
        for (int i = 0; i < value.size(); i++) {
            Element changed = change.apply(value.get(i));
            mapped = changed == value.get(i) ? mapped : mapped.splice(NodePath.of(i), 1, List.of(changed));
        }
        return mapped;
    }

    public Block withId(String newId) {
        return new Block(newId, type, value, depth, align, orphan, extra);
    }

    public Block withType(String newType) {
        return new Block(id, newType, value, depth, align, orphan, extra);
    }

    public Block withValue(List<Element> newValue) {
        return new Block(id, type, newValue, depth, align, orphan, extra);
    }

    public Block withRoot(Element root) {
        return splice(NodePath.ROOT, 1, List.of(root));
    }

    public Block withDepth(int newDepth) {
        return new Block(id, type, value, newDepth, align, orphan, extra);
    }

    public Block withAlign(@Nullable Align newAlign) {
        return new Block(id, type, value, depth, newAlign, orphan, extra);
    }

    public Block withOrphan(@Nullable Orphan newOrphan) {
        return new Block(id, type, value, depth, align, newOrphan, extra);
    }

    public Block withExtra(Props newExtra) {
        return new Block(id, type, value, depth, align, orphan, newExtra);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return this == object
                || (object instanceof Block other
                        && id.equals(other.id)
                        && type.equals(other.type)
                        && depth == other.depth
                        && align == other.align
                        && value.equals(other.value)
                        && Objects.equals(orphan, other.orphan)
                        && extra.equals(other.extra));
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return type + "#" + id + "@" + depth + (align == null ? "" : " " + align) + value
                + (orphan == null ? "" : " " + orphan);
    }
}
