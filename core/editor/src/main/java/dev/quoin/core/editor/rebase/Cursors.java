package dev.quoin.core.editor.rebase;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.editor.Decoration;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Range;
import dev.quoin.core.editor.change.Cursor;
import dev.quoin.core.editor.change.Positions;
import dev.quoin.core.editor.weave.Knot;
import dev.quoin.core.editor.weave.Piece;
import dev.quoin.core.editor.weave.Strand;
import dev.quoin.core.editor.weave.Weave;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Carries what a draft did to its client's selection and decorations over to the present. */
final class Cursors {
    private final Weave view;
    private final Present present;
    private final TextIntents text;

    Cursors(Weave view, Present present, TextIntents text) {
        this.view = view;
        this.present = present;
        this.text = text;
    }

    /** What is the same in {@code untouched} and {@code wanted} stays as the present has it. */
    void carryOver(Cursor untouched, Cursor wanted, Document seen) {
        Document document = present.transaction.document();
        Cursor cursor = present.transaction.cursor();
        if (document.isEmpty()) {
            return;
        }
        Range range = wanted.selection();
        boolean moved = !Objects.equals(range, untouched.selection())
                || !wanted.blocks().equals(untouched.blocks());
        Range selection = !moved ? cursor.selection() : range == null ? null : range(range, seen);
        List<String> blocks = moved
                ? wanted.blocks().stream()
                        .filter(id -> document.indexOf(id) >= 0)
                        .toList()
                : cursor.blocks();
        cursor = new Cursor(
                selection, blocks, wanted.source(), wanted.nextMarks(), cursor.decorations(), wanted.focused());
        Set<String> names = new LinkedHashSet<>(wanted.decorations().keySet());
        names.addAll(untouched.decorations().keySet());
        for (String name : names) {
            List<Decoration> list = wanted.decorations().getOrDefault(name, List.of());
            if (!list.equals(untouched.decorations().get(name))) {
                cursor = cursor.decorate(
                        name,
                        list.stream()
                                .flatMap(decoration -> decoration(decoration, seen))
                                .toList());
            }
        }
        present.transaction.setCursor(cursor);
    }

    private Stream<Decoration> decoration(Decoration decoration, Document seen) {
        Range range = range(decoration.range(), seen);
        return range.isCollapsed() && !decoration.range().isCollapsed()
                ? Stream.empty()
                : Stream.of(new Decoration(range, decoration.props()));
    }

    /** A range begins at its first character and ends at its last, so it takes in nothing at its edges. */
    private Range range(Range range, Document seen) {
        Range ordered = Positions.ordered(seen, range);
        Point end = after(ordered.focus());
        Point start = range.isCollapsed() ? end : before(ordered.anchor());
        if (!Positions.ordered(present.transaction.document(), new Range(start, end))
                .anchor()
                .equals(start)) {
            // Its ends have changed places, and what lies between them now was never selected.
            return Range.at(ordered.equals(range) ? end : start);
        }
        return ordered.equals(range) ? new Range(start, end) : new Range(end, start);
    }

    private Point after(Point point) {
        Strand strand = view.line(point).strand;
        int rank = point.offset() == 0
                ? view.pieces.place(strand, 0, null, view.now)
                : view.pieces.rankAfter(strand, point.offset());
        return point(text.after(strand, rank));
    }

    private Point before(Point point) {
        Strand strand = view.line(point).strand;
        List<Piece> known = point.offset() == strand.length()
                ? List.of()
                : present.weave.find(view.pieces.live(strand, point.offset(), 1).get(0).span);
        return known.isEmpty() ? after(point) : point(Present.Place.before(known.get(0)));
    }

    private Point point(Present.Place place) {
        Knot line = requireNonNull(place.strand().owner);
        int index = present.weave.at(line.blockId(), NodePath.TOP).slot().offset();
        return Positions.nearest(
                present.transaction.document(), line.point(line.isAlive() ? place.offset() : 0), index);
    }
}
