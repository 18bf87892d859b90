package dev.quoin.api.plugin;

import dev.quoin.api.model.Props;
import java.util.function.Function;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/** Reads one class of commonmark-java nodes as an element's props. */
public final class MarkdownRule {
    private final Class<? extends Node> nodeClass;
    private final Function<Node, @Nullable Props> reader;

    <N extends Node> MarkdownRule(Class<N> nodeClass, Function<N, @Nullable Props> reader) {
        this.nodeClass = nodeClass;
        this.reader = node -> reader.apply(nodeClass.cast(node));
    }

    public Class<? extends Node> nodeClass() {
        return nodeClass;
    }

    /** The props, or null if the node is not for this element. */
    public @Nullable Props read(Node node) {
        return reader.apply(node);
    }
}
