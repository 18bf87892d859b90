package dev.quoin.api.plugin;

import dev.quoin.api.editor.Editor;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Something that a plugin can do to a document, by name. It runs in a batch, so if it throws nothing changes. */
@ConsumerType
@FunctionalInterface
public interface Command {
    /** Returns a JSON value, an element, a list of either, or null. */
    @Nullable
    Object run(Editor editor, Arguments arguments);
}
