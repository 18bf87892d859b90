package dev.quoin.api.model;

import dev.quoin.api.model.Operation.DeleteBlock;
import dev.quoin.api.model.Operation.InsertBlock;
import dev.quoin.api.model.Operation.InsertElement;
import dev.quoin.api.model.Operation.MoveBlock;
import dev.quoin.api.model.Operation.MoveText;
import dev.quoin.api.model.Operation.RemoveElement;
import dev.quoin.api.model.Operation.ReplaceBlock;
import dev.quoin.api.model.Operation.ReplaceText;
import org.jspecify.annotations.Nullable;

/** Follows positions through operations. */
final class PointMapping {
    private PointMapping() {}

    static int map(Operation operation, int index) {
        if (operation instanceof InsertBlock insert) {
            return index >= insert.index() ? index + 1 : index;
        }
        if (operation instanceof DeleteBlock delete) {
            return index > delete.index() ? index - 1 : index;
        }
        if (operation instanceof MoveBlock move) {
            int lifted = index > move.from() ? index - 1 : index;
            return lifted > move.to() ? lifted + 1 : lifted;
        }
        return index;
    }

    static @Nullable Point map(Operation operation, Point point) {
        if (operation instanceof MoveText move) {
            return moved(move, point);
        }
        if (!operation.blockId().equals(point.blockId())) {
            return point;
        }
        if (operation instanceof ReplaceText text) {
            return replaced(point, text.at(), Inlines.length(text.removed()), Inlines.length(text.inserted()));
        }
        if (operation instanceof InsertElement insert) {
            return new Point(point.blockId(), point.path().shift(insert.path(), 1), point.offset());
        }
        if (operation instanceof RemoveElement remove) {
            return point.path().startsWith(remove.path())
                    ? null
                    : new Point(point.blockId(), point.path().shift(remove.path(), -1), point.offset());
        }
        if (operation instanceof ReplaceBlock replace) {
            return BlockText.map(replace.before(), replace.after(), point);
        }
        return operation instanceof DeleteBlock ? null : point;
    }

    private static Point moved(MoveText move, Point point) {
        int into = point.offset() - move.from().offset();
        // A point at the very start of an element has nothing before it to stay with.
        boolean carried = point.inSameElement(move.from())
                && (into > 0 || point.offset() == 0)
                && into >= 0
                && into <= move.length();
        if (carried) {
            return move.to().plus(into);
        }
        return replaced(replaced(point, move.from(), move.length(), 0), move.to(), 0, move.length());
    }

    private static Point replaced(Point point, Point at, int removed, int inserted) {
        if (!point.inSameElement(at) || point.offset() <= at.offset()) {
            return point;
        }
        return point.at(Math.max(point.offset() - removed, at.offset()) + inserted);
    }
}
