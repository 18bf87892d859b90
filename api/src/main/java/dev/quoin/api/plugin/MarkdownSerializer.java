package dev.quoin.api.plugin;

import dev.quoin.api.markdown.MarkdownContent;
import dev.quoin.api.model.Element;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns an element into a commonmark-java node. */
@ConsumerType
@FunctionalInterface
public interface MarkdownSerializer {
    /** Returns null where Markdown cannot say this element, which then goes out as HTML. */
    @Nullable
    Node serialize(Element element, MarkdownContent content);
}
