package dev.quoin.api.plugin;

import dev.quoin.api.html.HtmlElement;
import dev.quoin.api.model.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns an HTML element into any number of nodes, after its children were read. */
@ConsumerType
@FunctionalInterface
public interface HtmlDeserializer {
    /**
     * Returns what stands in the element's place, or null to leave it to the next deserializer. If that has no content,
     * its first element that holds text gets the children.
     */
    @Nullable
    List<? extends Node> deserialize(HtmlElement element, List<Node> children);
}
