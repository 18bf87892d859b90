package dev.quoin.api.plugin;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.InputEvent;
import dev.quoin.api.model.Block;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Sees input in a plugin's block before the editor acts on it.
 *
 * @param <E> the kind of input
 */
@ConsumerType
@FunctionalInterface
public interface InputHandler<E extends InputEvent> {
    /** Returns true if it dealt with the input, which the editor then leaves alone. */
    boolean handle(Editor editor, Block block, E event);
}
