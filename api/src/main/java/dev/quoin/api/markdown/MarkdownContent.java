package dev.quoin.api.markdown;

import dev.quoin.api.model.Element;
import dev.quoin.api.plugin.RenderContext;
import org.commonmark.node.Node;
import org.osgi.annotation.versioning.ProviderType;

/** Fills commonmark-java nodes with the content of the element that is being written. */
@ProviderType
public interface MarkdownContent {
    /** Appends the element's text, marks and inline elements to {@code parent}, and returns it. */
    <N extends Node> N inlineIn(N parent);

    /** Appends the text of another element, such as a table's cell, to {@code parent}, and returns it. */
    <N extends Node> N inlineIn(N parent, Element element);

    /** Appends the element's text as a paragraph, then the blocks nested under its block, and returns the parent. */
    <N extends Node> N blocksIn(N parent);

    RenderContext context();
}
