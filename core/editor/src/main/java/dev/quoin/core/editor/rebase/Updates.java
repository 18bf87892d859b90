package dev.quoin.core.editor.rebase;

import dev.quoin.api.model.Align;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Operation;
import dev.quoin.core.editor.weave.Knot;

/** Does to the present what the sender's changes to props, types, depths and alignment did to its view. */
final class Updates {
    private final Present present;
    private final ThreeWay threeWay;

    Updates(Present present, ThreeWay threeWay) {
        this.present = present;
        this.threeWay = threeWay;
    }

    void update(Knot seen, Operation.UpdateElement update) {
        Knot knot = present.weave.knot(seen.key);
        boolean writes = update.after().storedText().isPresent()
                && !update.after().storedText().equals(update.before().storedText());
        if (knot == null || (!knot.isAlive() && (!writes || threeWay.yields()))) {
            return;
        }
        present.raise(knot);
        Element now = present.element(knot);
        Element wanted = threeWay.element(update.before(), update.after(), now);
        if (!wanted.equalsIgnoringChildren(now)) {
            present.apply(new Operation.UpdateElement(knot.blockId(), knot.path(), now, wanted));
        }
        if (writes) {
            present.keep(knot, wanted);
        }
    }

    /** Changes to a block's own settings. If others have changed its type too, that follows its root afterwards. */
    void set(Operation operation) {
        Block block = present.transaction.document().find(operation.blockId()).orElse(null);
        if (block == null) {
            return;
        }
        Align align = block.align().orElse(null);
        if (operation instanceof Operation.SetDepth set
                && set.after() != block.depth()
                && threeWay.takes(set.before(), set.after(), block.depth())) {
            present.apply(new Operation.SetDepth(block.id(), block.depth(), set.after()));
        } else if (operation instanceof Operation.SetType set && set.before().equals(block.type())) {
            present.open(present.weave.at(block.id(), NodePath.TOP));
            present.apply(set);
        } else if (operation instanceof Operation.SetAlign set
                && set.after() != align
                && threeWay.takes(set.before(), set.after(), align)) {
            present.apply(new Operation.SetAlign(block.id(), align, set.after()));
        } else if (operation instanceof Operation.ReplaceBlock replace
                && threeWay.takes(replace.before().extra(), replace.after().extra(), block.extra())) {
            present.apply(new Operation.ReplaceBlock(
                    block, block.withExtra(replace.after().extra())));
        }
    }
}
