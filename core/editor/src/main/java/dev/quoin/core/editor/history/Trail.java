package dev.quoin.core.editor.history;

import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Operation.MoveText;
import dev.quoin.api.model.Operation.ReplaceText;
import dev.quoin.api.model.Point;
import dev.quoin.core.editor.change.OperationLog;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Follows text and positions from one entry of the log through all that came after it. */
final class Trail {
    /**
     * A stretch of the followed text that is still in one piece; with no length, a point.
     *
     * @param origin its offset in the stretch that was first followed
     */
    record Piece(Point at, int length, int origin) {
        private Piece part(int from, int to, Point newStart) {
            return new Piece(newStart, to - from, origin + from - at.offset());
        }
    }

    private final List<OperationLog.Entry> later = new ArrayList<>();

    Trail(OperationLog.Entry since) {
        for (OperationLog.Entry entry = since.next; entry != null; entry = entry.next) {
            // A change of structure and its undoing cancel. Text is followed through both, since others may type in
            // between.
            boolean cancelled = entry.undoneBy != null || entry.undoes > since.sequence;
            if (!cancelled || entry.operation() instanceof ReplaceText || entry.operation() instanceof MoveText) {
                later.add(entry);
            }
        }
    }

    int index(int start) {
        int index = start;
        for (OperationLog.Entry entry : later) {
            index = entry.operation().map(index);
        }
        return index;
    }

    Optional<Point> point(Point start) {
        return pieces(start, 0).stream().findFirst().map(Piece::at);
    }

    /** What is left of a stretch, in its original order. */
    List<Piece> pieces(Point start, int length) {
        List<Piece> live = List.of(new Piece(start, length, 0));
        // Text that was deleted and is brought back by an undo waits here, with offsets from the start of the deletion.
        Map<OperationLog.Entry, List<Piece>> deleted = new HashMap<>();
        for (OperationLog.Entry entry : later) {
            List<Piece> next = new ArrayList<>();
            for (Piece piece : live) {
                follow(piece, entry, next, deleted);
            }
            if (entry.operation() instanceof ReplaceText restoring) {
                deleted.getOrDefault(entry, List.of()).forEach(piece -> next.add(moveTo(piece, restoring.at())));
            }
            live = next;
        }
        return live.stream().sorted(Comparator.comparingInt(Piece::origin)).toList();
    }

    private static void follow(
            Piece piece, OperationLog.Entry entry, List<Piece> next, Map<OperationLog.Entry, List<Piece>> deleted) {
        Operation operation = entry.operation();
        OperationLog.Entry undoing = entry.undoneBy;
        if (operation instanceof ReplaceText text) {
            cut(
                    piece,
                    text.at(),
                    Inlines.length(text.removed()),
                    Inlines.length(text.inserted()),
                    next::add,
                    inside -> {
                        if (undoing != null) {
                            deleted.computeIfAbsent(undoing, key -> new ArrayList<>())
                                    .add(inside);
                        } else if (inside.length() == 0) {
                            next.add(new Piece(text.at(), 0, inside.origin()));
                        }
                    });
        } else if (operation instanceof MoveText move && piece.length() > 0) {
            cut(
                    piece,
                    move.from(),
                    move.length(),
                    0,
                    outside -> cut(outside, move.to(), 0, move.length(), next::add, next::add),
                    inside -> next.add(moveTo(inside, move.to())));
        } else {
            operation.map(piece.at()).ifPresent(moved -> next.add(new Piece(moved, piece.length(), piece.origin())));
        }
    }

    /** Divides a piece by a replaced stretch into what lies outside it, and what inside, with offsets from its start. */
    private static void cut(
            Piece piece, Point at, int removed, int inserted, Consumer<Piece> outside, Consumer<Piece> inside) {
        int from = piece.at().offset();
        int to = from + piece.length();
        int start = at.offset();
        int end = start + removed;
        if (!piece.at().inSameElement(at) || to <= start) {
            outside.accept(piece);
            return;
        }
        if (from < start) {
            outside.accept(piece.part(from, start, piece.at()));
        }
        if (Math.max(from, start) < Math.min(to, end) || (from == to && from <= end)) {
            inside.accept(piece.part(Math.max(from, start), Math.min(to, end), at.at(Math.max(from, start) - start)));
        }
        if (to > end) {
            outside.accept(piece.part(Math.max(from, end), to, at.at(Math.max(from, end) - removed + inserted)));
        }
    }

    private static Piece moveTo(Piece relative, Point start) {
        return new Piece(start.plus(relative.at().offset()), relative.length(), relative.origin());
    }
}
