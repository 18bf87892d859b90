package dev.quoin.api.plugin;

import dev.quoin.api.model.Element;
import org.osgi.annotation.versioning.ConsumerType;

/** Writes an element in the text format, which may add to its plain text, as a list's marker does. */
@ConsumerType
@FunctionalInterface
public interface TextSerializer {
    String serialize(Element element, RenderContext context);
}
