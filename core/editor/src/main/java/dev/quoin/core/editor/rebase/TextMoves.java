package dev.quoin.core.editor.rebase;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Operation;
import dev.quoin.core.editor.change.Link;
import dev.quoin.core.editor.change.Linked;
import dev.quoin.core.editor.weave.Knot;
import dev.quoin.core.editor.weave.Piece;
import dev.quoin.core.editor.weave.Span;
import dev.quoin.core.editor.weave.Strand;
import dev.quoin.core.editor.weave.Weave;
import java.util.List;
import java.util.stream.IntStream;

/** Does to the present what the sender's moves of text did to its view: a merge, a split, or any other. */
final class TextMoves {
    private final Weave view;
    private final Present present;
    private final TextIntents text;
    private final TreeIntents tree;
    private final Removals removals;
    final Partings partings;
    private final boolean undoing;

    TextMoves(Weave view, Present present, TextIntents text, TreeIntents tree, Removals removals, boolean undoing) {
        this.undoing = undoing;
        this.tree = tree;
        this.removals = removals;
        this.view = view;
        this.present = present;
        this.text = text;
        this.partings = new Partings(view, present, text);
    }

    void move(Operation.MoveText move) {
        Knot source = view.line(move.from());
        Knot target = view.line(move.to());
        boolean fromStart = move.from().offset() == 0;
        boolean toEnd = move.from().offset() + move.length() == source.strand.length();
        boolean appends = move.to().offset() == target.strand.length();
        boolean intoEmpty = target.strand.length() == 0;
        boolean upwards = target.unit().precedes(source.unit());
        boolean adjoining = upwards && (undoing || adjoin(target.unit(), source.unit()));
        view.follow(new Linked(move, Link.NONE));
        List<Span> spans = view.lastMoved();
        List<Piece> moved = spans.stream()
                .flatMap(span -> present.weave.find(span).stream())
                .toList();
        boolean splits = toEnd
                && intoEmpty
                && !moved.isEmpty()
                && (!fromStart
                        || (tree.isWaiting(target.unit()) && target.unit().follows(source.unit())));
        if (splits && target.unit().follows(source.unit())) {
            present.raiseForText(moved.get(0).strand().knot());
            tree.admitAfter(target.unit(), moved.get(0).strand().knot());
        }
        tree.admit();
        if (!splits) {
            partings.partAroundArrivals();
        }
        if (moved.isEmpty()) {
            return;
        }
        Present.Place place =
                text.after(target.strand, view.find(spans.get(0)).get(0).rank());
        if (splits) {
            // All that follows the cut goes, but a block that has since spread the text over its lines is not torn
            // apart.
            boolean absorbed = source.unit().block != null
                    && moved.get(0).strand().knot().unit().block == null
                    && moved.stream()
                            .anyMatch(piece -> piece.alive
                                    && piece.strand() != moved.get(0).strand()
                                    && piece.strand()
                                            .knot()
                                            .blockId()
                                            .equals(moved.get(0).strand().knot().blockId()));
            Strand line = moved.get(0).strand();
            if (!absorbed && line != place.strand()) {
                text.carry(moved.get(0), line.get(line.size() - 1), place);
            }
        } else if (fromStart && toEnd && appends && (!intoEmpty || upwards)) {
            merge(requireNonNull(present.weave.knot(source.key)), moved.get(0), place, adjoining);
        } else {
            transfer(moved, place, fromStart && toEnd);
        }
    }

    /** Whether there is no text between two knots of the view. */
    private boolean adjoin(Knot upper, Knot lower) {
        Strand siblings = upper.slot().strand();
        return IntStream.range(upper.slot().offset() + 1, lower.slot().offset())
                .mapToObj(offset ->
                        view.knotAt(view.pieces.live(siblings, offset, 1).get(0)))
                .noneMatch(between -> between == null || between.holdsText());
    }

    /** The line goes as it is now, unless it is part of another by now, or either line is gone. */
    private void merge(Knot from, Piece first, Present.Place place, boolean adjoining) {
        Knot to = place.strand().knot();
        if (from != to
                && from.isAlive()
                && to.isAlive()
                && first.strand() == from.strand
                && !(adjoining && isParted(to, from))) {
            text.content(from);
            text.content(to);
            present.apply(
                    new Operation.MoveText(from.point(0), from.strand.length(), to.point(to.strand.length())),
                    Link.inserting(null, List.of()),
                    null);
        }
    }

    /** Whether others have put something between two lines, which a merge would have to jump. */
    private boolean isParted(Knot upper, Knot lower) {
        boolean siblings = upper.parent() == lower.parent();
        Piece start = (siblings ? upper : present.weave.at(upper.blockId(), NodePath.TOP)).slot();
        Piece end = (siblings ? lower : present.weave.at(lower.blockId(), NodePath.TOP)).slot();
        for (int offset = start.offset() + 1; offset < end.offset(); offset++) {
            Knot between = start.strand().holding(offset).knot;
            if (between == null || !removals.holdsNothingElse(between)) {
                return true;
            }
        }
        return start.offset() > end.offset();
    }

    /** What was seen goes, with all that has come between. A whole line also takes what has been added at its ends. */
    private void transfer(List<Piece> moved, Present.Place start, boolean whole) {
        String blockId = moved.stream()
                .filter(piece -> piece.alive)
                .findFirst()
                .orElse(moved.get(0))
                .strand()
                .knot()
                .blockId();
        Present.Place place = start;
        int next = 0;
        while (next < moved.size()) {
            Piece first = moved.get(next);
            Piece last = first;
            while (next < moved.size()
                    && moved.get(next).strand() == first.strand()
                    && moved.get(next).rank() >= last.rank()) {
                last = moved.get(next++);
            }
            if (whole) {
                first = pastUnseen(first, -1);
                last = pastUnseen(last, 1);
            }
            // What others have split off into another block stays there, after whatever they have put between.
            boolean near = first.strand().knot().blockId().equals(blockId);
            if (near
                    && first.strand() != place.strand()
                    && first.strand().knot().isAlive()) {
                text.carry(first, last, place);
                place = last.strand() == place.strand() ? Present.Place.after(last) : place;
            }
        }
    }

    /** The last piece in a direction that others have added beside one, within its own line. */
    private Piece pastUnseen(Piece piece, int direction) {
        Piece last = piece;
        for (int rank = piece.rank() + direction;
                rank >= 0 && rank < piece.strand().size();
                rank += direction) {
            Piece next = piece.strand().get(rank);
            if (next.isHead() || !view.find(next.span).isEmpty()) {
                break;
            }
            last = next;
        }
        return last;
    }
}
