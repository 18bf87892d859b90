package dev.quoin.core.editor.change;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.ElementEntry;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Point;
import java.util.ArrayList;
import java.util.List;

/** Gives a block's root elements blocks of their own. */
public final class Roots {
    private Roots() {}

    /** Moves the last root of a block to a new block after it. Its text keeps its identity. */
    public static void moveOutLast(Transaction transaction, String blockId, String type, String newId) {
        Block block = transaction.block(blockId);
        NodePath path = NodePath.of(block.value().size() - 1);
        Block own = Block.of(newId, type, List.of(withoutText(block.get(path)))).withDepth(block.depth());
        transaction.apply(new Operation.InsertBlock(transaction.document().indexOf(blockId) + 1, own));
        for (ElementEntry line : Positions.lines(own)) {
            List<Integer> indexes = new ArrayList<>(line.path().indexes());
            indexes.set(0, path.last());
            var from = new Point(blockId, new NodePath(indexes), 0);
            int length = Inlines.length(block.get(from.path()).children());
            if (length > 0) {
                transaction.apply(new Operation.MoveText(from, length, new Point(own.id(), line.path(), 0)));
            }
        }
        transaction.apply(new Operation.RemoveElement(
                blockId, path, transaction.block(blockId).get(path)));
        transaction.touch(own.id());
    }

    private static Element withoutText(Element element) {
        return element.holdsText() ? element.withChildren(Inlines.EMPTY) : element.mapElements(Roots::withoutText);
    }
}
