package dev.quoin.core.editor.edits;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.registry.Registered;
import dev.quoin.api.registry.Snapshot;
import dev.quoin.core.editor.change.Transaction;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Runs {@code onDestroy} and {@code onCreate} for changes that must give an exact result: a new value, an undo, a redo. */
public final class Lifecycle {
    private final Transaction transaction;

    private record Hooks(boolean exist) {
        static Hooks of(Snapshot snapshot) {
            return new Hooks(snapshot.plugins().stream()
                    .map(Registered::spec)
                    .anyMatch(spec ->
                            !spec.onCreate().isEmpty() || !spec.onDestroy().isEmpty()));
        }
    }

    public Lifecycle(Transaction transaction) {
        this.transaction = transaction;
    }

    /** Tells of the blocks that have gone, come or changed their type since an operation. The hooks' edits are dropped. */
    public void tell(Document before, int firstOperation) {
        if (!transaction.snapshot().derive(Hooks.class, Hooks::of).exist()) {
            return;
        }
        Document after = transaction.document();
        Set<String> ids = new LinkedHashSet<>();
        transaction.linked(firstOperation).stream()
                .filter(each -> !each.link().converts())
                .forEach(each -> ids.add(each.operation().blockId()));
        ids.removeIf(
                id -> before.find(id).map(Block::type).equals(after.find(id).map(Block::type)));
        ids.forEach(id -> before.find(id).ifPresent(block -> run(before, block, "onDestroy", PluginSpec::onDestroy)));
        ids.forEach(id -> after.find(id).ifPresent(block -> run(after, block, "onCreate", PluginSpec::onCreate)));
    }

    private void run(
            Document around, Block block, String name, Function<PluginSpec, List<BiConsumer<Editor, Block>>> hooks) {
        if (transaction
                .snapshot()
                .plugin(block.type())
                .filter(plugin -> !hooks.apply(plugin.spec()).isEmpty())
                .isPresent()) {
            transaction.withoutEffect(around, () -> new BlockEdits(transaction).runHooks(block, name, hooks));
        }
    }
}
