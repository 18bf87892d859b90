package dev.quoin.core.editor.input;

import dev.quoin.api.editor.InputEvent;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Point;
import dev.quoin.api.plugin.InputHandler;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.registry.Registered;
import dev.quoin.core.editor.change.Transaction;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;

/** Offers input to the plugins around the caret, innermost first. */
public final class Handlers {
    private Handlers() {}

    /** Returns whether one of them dealt with it. */
    public static boolean offer(Transaction transaction, Supplier<InputEvent> event) {
        Point caret = transaction.selection().focus();
        Block block = transaction.block(caret.blockId());
        Set<Registered<PluginSpec>> plugins = new LinkedHashSet<>();
        for (NodePath path = caret.path(); !path.isTop(); path = path.parent()) {
            transaction
                    .snapshot()
                    .owner(block.get(path).type())
                    .filter(owner -> !owner.spec().handlers().isEmpty())
                    .ifPresent(plugins::add);
        }
        for (Registered<PluginSpec> plugin : plugins) {
            for (InputHandler<InputEvent> handler : plugin.spec().handlers()) {
                if (transaction
                        .tryPlugin(plugin, "input handler", editor -> handler.handle(editor, block, event.get()))
                        .orElse(false)) {
                    return true;
                }
            }
        }
        return false;
    }
}
