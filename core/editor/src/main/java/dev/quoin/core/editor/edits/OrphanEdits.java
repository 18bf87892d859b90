package dev.quoin.core.editor.edits;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Ids;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Point;
import dev.quoin.core.diff.BlockDiff;
import dev.quoin.core.editor.change.Link;
import dev.quoin.core.editor.change.Roots;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.registry.Orphans;
import dev.quoin.core.shared.content.OrphanData;
import java.util.ArrayList;
import java.util.List;

/** Keeps orphans through edits, and shows blocks as the registry has them. */
public final class OrphanEdits {
    private final Transaction transaction;

    public OrphanEdits(Transaction transaction) {
        this.transaction = transaction;
    }

    /** Whether a paragraph is all that shows of a block of a missing type. */
    public static boolean standsForABlock(Block block) {
        return block.orphan()
                        .filter(orphan -> !orphan.type().equals(block.type()))
                        .isPresent()
                || OrphanData.carriedBy(block.root())
                        .filter(orphan -> orphan.text()
                                .equals(OrphanData.flat(block.root().children())))
                        .isPresent();
    }

    /** Moves a line's orphan onto its text, before that is joined to other text or leaves the line. */
    void displace(Point line) {
        become(transaction.open(line.blockId()).update(line.path(), OrphanData::displace));
    }

    void displaceAll(String blockId) {
        become(OrphanData.displaceAll(transaction.open(blockId)));
    }

    private void become(Block after) {
        BlockDiff.between(transaction.block(after.id()), after).forEach(transaction::apply);
    }

    /** Brings back what can return, migrates old data, and turns what is missing into text. */
    public void show(String id) {
        Block block = transaction.document().find(id).orElse(null);
        if (block == null) {
            return;
        }
        Orphans orphans = transaction.snapshot().orphans();
        Block restored = orphans.restore(block);
        Block migrated = transaction.snapshot().adoption().migrate(restored);
        Block shown = orphans.convert(migrated);
        if (migrated == restored) {
            transaction.convert(shown);
        } else {
            // An edit, so that no client's undo takes the document for unchanged and lays old data over the new.
            transaction.replay(new Operation.ReplaceBlock(block, shown), Link.NONE);
        }
        if (OrphanData.isAmong(shown.value()) && transaction.types().isServing(shown)) {
            setApart(shown);
        }
    }

    /** A block whose text was joined to other text returns between the two parts of that. */
    private void setApart(Block block) {
        Block apart = transaction.snapshot().orphans().setApart(block);
        if (apart != block && block.value().size() == 1) {
            transaction.rewrite(apart);
            List<String> ids = new ArrayList<>(List.of(block.id()));
            while (transaction.block(block.id()).value().size() > 1) {
                List<Element> roots = transaction.block(block.id()).value();
                String id = OrphanData.allIn(roots.subList(roots.size() - 1, roots.size())).stream()
                        .flatMap(orphan -> orphan.blockId().stream())
                        .filter(former -> transaction.document().indexOf(former) < 0)
                        .findFirst()
                        .orElseGet(Ids::next);
                Roots.moveOutLast(transaction, block.id(), block.type(), id);
                ids.add(id);
            }
            Orphans orphans = transaction.snapshot().orphans();
            ids.forEach(id -> transaction.convert(orphans.convert(
                    transaction.snapshot().adoption().migrate(orphans.restore(transaction.block(id))))));
        }
    }
}
