package dev.quoin.api.plugin;

import dev.quoin.api.html.Html;
import dev.quoin.api.model.Element;
import org.osgi.annotation.versioning.ConsumerType;

/** Draws an element. {@code content} stands for its children. */
@ConsumerType
@FunctionalInterface
public interface Renderer {
    Html render(Element element, Html content, RenderContext context);
}
