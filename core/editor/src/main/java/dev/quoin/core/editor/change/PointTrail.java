package dev.quoin.core.editor.change;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.ElementEntry;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows one point through operations, also into an element that is removed and inserted again. */
final class PointTrail {
    /** Which way a point goes when text is put in its place. */
    enum Side {
        /** A caret: before text that is inserted at it, and after text that replaces what was before it. */
        CARET,
        /** The start of a range, which stays with the text after it. */
        START,
        /** The end of a range, which stays with the text before it. */
        END
    }

    private final Side side;
    private Point point;
    private int blockIndex;

    /** The id of the line that the point was in, while that is out of the document. */
    private @Nullable String lostLine;

    PointTrail(Point start, Side side, List<Operation> operations) {
        this.side = side;
        this.point = start;
        operations.forEach(this::follow);
    }

    /** Where the point is, unless its line is gone. */
    Optional<Point> exact() {
        return lostLine == null ? Optional.of(point) : Optional.empty();
    }

    Point nearest(Document result) {
        return result.isEmpty() ? point : Positions.nearest(result, point, blockIndex);
    }

    private void follow(Operation operation) {
        boolean here = operation.blockId().equals(point.blockId());
        blockIndex =
                here && operation instanceof Operation.DeleteBlock delete ? delete.index() : operation.map(blockIndex);
        if (lostLine != null && here && findLine(operation)) {
            lostLine = null;
            return;
        }
        Optional<Point> mapped = map(operation);
        if (mapped.isEmpty() && lostLine == null) {
            lostLine = lineIn(operation);
        }
        point = mapped.orElse(point);
    }

    private Optional<Point> map(Operation operation) {
        if (side != Side.CARET && operation instanceof Operation.ReplaceText text && point.inSameElement(text.at())) {
            int into = point.offset() - text.at().offset();
            if (into >= 0 && into <= Inlines.length(text.removed())) {
                return Optional.of(side == Side.START ? text.at().plus(Inlines.length(text.inserted())) : text.at());
            }
        }
        if (side == Side.START
                && operation instanceof Operation.MoveText move
                && move.length() > 0
                && point.equals(move.from())) {
            return Optional.of(move.to());
        }
        return operation.map(point);
    }

    private String lineIn(Operation removal) {
        if (removal instanceof Operation.RemoveElement remove) {
            List<Integer> inside = new ArrayList<>(point.path()
                    .indexes()
                    .subList(remove.path().length() - 1, point.path().length()));
            inside.set(0, 0);
            return Block.of("", "", List.of(remove.element()))
                    .find(new NodePath(inside))
                    .map(Element::id)
                    .orElse("");
        }
        return "";
    }

    private boolean findLine(Operation operation) {
        if (operation instanceof Operation.InsertElement insert) {
            for (ElementEntry line : Positions.lines(Block.of("", "", List.of(insert.element())))) {
                if (line.element().id().equals(lostLine)) {
                    List<Integer> indexes = new ArrayList<>(insert.path().indexes());
                    indexes.addAll(line.path().indexes().subList(1, line.path().length()));
                    point = new Point(
                            point.blockId(),
                            new NodePath(indexes),
                            Math.min(
                                    point.offset(),
                                    Inlines.length(line.element().children())));
                    return true;
                }
            }
        }
        return false;
    }
}
