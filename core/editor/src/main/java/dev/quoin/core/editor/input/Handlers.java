package dev.quoin.core.editor.input;

import dev.quoin.api.editor.InputEvent;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Point;
import dev.quoin.api.plugin.InputHandler;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.registry.Registered;
import dev.quoin.core.editor.change.Transaction;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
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
        List<Element> around = new ArrayList<>();
        addInlines(block.get(caret.path()), caret.offset(), around);
        for (NodePath path = caret.path(); !path.isTop(); path = path.parent()) {
            around.add(block.get(path));
        }
        for (Element element : around) {
            transaction
                    .snapshot()
                    .owner(element.type())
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

    /** An element's edges count as inside it, as they do for a query. */
    private static void addInlines(Element parent, int offset, List<Element> around) {
        int start = 0;
        for (Node child : parent.children()) {
            int end = start + Inlines.length(child);
            if (child instanceof Element inline && start <= offset && offset <= end) {
                addInlines(inline, offset - start, around);
                around.add(inline);
            }
            start = end;
        }
    }
}
