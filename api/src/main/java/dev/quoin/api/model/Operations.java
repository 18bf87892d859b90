package dev.quoin.api.model;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.model.Operation.DeleteBlock;
import dev.quoin.api.model.Operation.FormatText;
import dev.quoin.api.model.Operation.InsertBlock;
import dev.quoin.api.model.Operation.InsertElement;
import dev.quoin.api.model.Operation.MoveBlock;
import dev.quoin.api.model.Operation.MoveText;
import dev.quoin.api.model.Operation.RemoveElement;
import dev.quoin.api.model.Operation.ReplaceBlock;
import dev.quoin.api.model.Operation.ReplaceText;
import dev.quoin.api.model.Operation.SetAlign;
import dev.quoin.api.model.Operation.SetDepth;
import dev.quoin.api.model.Operation.SetType;
import dev.quoin.api.model.Operation.UpdateElement;
import java.util.List;

/** Applies operations to documents. */
final class Operations {
    private Operations() {}

    static Document apply(Document document, Operation operation) {
        String id = operation.blockId();
        if (operation instanceof InsertBlock insert) {
            return document.insert(insert.index(), insert.block());
        }
        if (operation instanceof DeleteBlock) {
            return document.remove(id);
        }
        if (operation instanceof MoveBlock move) {
            return document.move(id, move.to());
        }
        if (operation instanceof MoveText move) {
            Point from = move.from();
            List<Node> moved = Inlines.slice(
                    document.get(id).get(from.path()).children(), from.offset(), from.offset() + move.length());
            return document.update(id, block -> splice(block, from, move.length(), Inlines.EMPTY))
                    .update(move.to().blockId(), block -> splice(block, move.to(), 0, moved));
        }
        return document.update(id, block -> apply(block, operation));
    }

    private static Block apply(Block block, Operation operation) {
        if (operation instanceof ReplaceText replace) {
            return splice(block, replace.at(), Inlines.length(replace.removed()), replace.inserted());
        }
        if (operation instanceof FormatText format) {
            return format(block, format);
        }
        if (operation instanceof SetType set) {
            return block.withType(set.after());
        }
        if (operation instanceof SetDepth set) {
            return block.withDepth(set.after());
        }
        if (operation instanceof SetAlign set) {
            return block.withAlign(set.after());
        }
        if (operation instanceof InsertElement insert) {
            return block.splice(insert.path(), 0, List.of(insert.element()));
        }
        if (operation instanceof RemoveElement remove) {
            return block.splice(remove.path(), 1, List.of());
        }
        if (operation instanceof UpdateElement update) {
            return block.update(update.path(), element -> update.after().withChildren(element.children()));
        }
        return ((ReplaceBlock) operation).after();
    }

    /** A whole element takes the new runs as given, which lets undo bring back runs that were not in normal form. */
    private static Block format(Block block, FormatText format) {
        int length = Inlines.length(format.before());
        NodePath path = format.at().path();
        if (format.at().offset() == 0
                && length == Inlines.length(block.get(path).children())) {
            return block.update(path, element -> element.withChildren(format.after()));
        }
        return splice(block, format.at(), length, format.after());
    }

    private static Block splice(Block block, Point at, int length, List<Node> replacement) {
        return block.update(at.path(), element -> {
            int end = at.offset() + length;
            if (!element.holdsText() || end > Inlines.length(element.children())) {
                throw invalid("block " + block.id() + " has no text at offset " + end + " of path " + at.path());
            }
            return element.withChildren(Inlines.splice(element.children(), at.offset(), end, replacement));
        });
    }
}
