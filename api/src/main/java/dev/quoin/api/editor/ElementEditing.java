package dev.quoin.api.editor;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.ElementEntry;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Props;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.osgi.annotation.versioning.ProviderType;

/** The editor's methods on the elements inside a block. */
@ProviderType
public interface ElementEditing {
    /** As {@link #buildElement(String, Props, Node...)}, with default props. */
    default Element buildElement(String type, Node... children) {
        return buildElement(type, Props.EMPTY, children);
    }

    /**
     * Builds an element of a registered type, with {@code props} laid over its defaults, and checks that it may have
     * these props and children. With none, a container gets one child of each declared type.
     */
    Element buildElement(String type, Props props, Node... children);

    default void insertElement(String blockId, Element element, Where at) {
        insertElement(blockId, element, at, false);
    }

    /**
     * Adds an element. A block-level one goes into a parent that allows it. An inline one goes into the text, and an
     * empty one that wraps text, such as a link, wraps the selection.
     */
    void insertElement(String blockId, Element element, Where at, boolean focus);

    /** Lays props over an element's own. */
    default void updateElement(ElementQuery query, Props props) {
        updateElement(query, element -> element.with(props));
    }

    /** Replaces an element with a changed copy, and applies only the difference. */
    void updateElement(ElementQuery query, UnaryOperator<Element> change);

    /** Removes an element and its content. Removing a block's only element removes the block. */
    void deleteElement(ElementQuery query);

    /** Removes an inline element and keeps its text. */
    void unwrapElement(ElementQuery query);

    Optional<ElementEntry> getElementEntry(ElementQuery query);

    /** All matches, in document order. */
    List<Element> getElements(ElementQuery query);

    default Optional<Element> getElement(ElementQuery query) {
        return getElementEntry(query).map(ElementEntry::element);
    }

    default Optional<NodePath> getElementPath(ElementQuery query) {
        return getElementEntry(query).map(ElementEntry::path);
    }

    /** Empty for a top-level element. */
    default Optional<NodePath> getParentElementPath(ElementQuery query) {
        return getElementPath(query).map(NodePath::parent).filter(path -> !path.isTop());
    }

    default List<Node> getElementChildren(ElementQuery query) {
        return getElement(query).map(Element::children).orElse(List.of());
    }

    /** Whether the element has no text but white space. */
    boolean isElementEmpty(ElementQuery query);
}
