package dev.quoin.core.editor.rebase;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Operation;
import dev.quoin.core.editor.change.Link;
import dev.quoin.core.editor.change.Linked;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Does to the present what the sender's moves of text did to its view: a merge, a split, or any other. */
final class TextMoves {
    private final Weave view;
    private final Present present;
    private final TextIntents text;
    private final TreeIntents tree;
    private final Removals removals;

    TextMoves(Weave view, Present present, TextIntents text, TreeIntents tree, Removals removals) {
        this.tree = tree;
        this.removals = removals;
        this.view = view;
        this.present = present;
        this.text = text;
    }

    void move(Operation.MoveText move) {
        Knot source = view.line(move.from());
        Knot target = view.line(move.to());
        boolean fromStart = move.from().offset() == 0;
        boolean toEnd = move.from().offset() + move.length() == source.strand.length();
        boolean appends = move.to().offset() == target.strand.length();
        boolean intoEmpty = target.strand.length() == 0;
        boolean adjoining = source.unit().follows(target.unit());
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
            present.raise(owner(moved.get(0).strand()));
            tree.admitAfter(target.unit(), owner(moved.get(0).strand()));
        }
        tree.admit();
        if (moved.isEmpty()) {
            return;
        }
        Present.Place place =
                text.after(target.strand, view.find(spans.get(0)).get(0).rank());
        if (splits) {
            split(moved.get(0), place);
        } else if (fromStart && toEnd && appends && !(intoEmpty && target.key.branch() != 0)) {
            merge(moved.get(0), place, adjoining);
        } else {
            transfer(moved, place, fromStart && toEnd);
        }
    }

    /** The line goes as it is now, unless it is part of another by now, or either line is gone. */
    private void merge(Piece first, Present.Place place, boolean adjoining) {
        Knot from = owner(first.strand());
        Knot to = owner(place.strand());
        if (from != to && from.isAlive() && to.isAlive() && first.offset() == 0 && !(adjoining && isParted(to, from))) {
            prepare(from, to);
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
            if (between == null || !removals.isDoomed(between)) {
                return true;
            }
        }
        return start.offset() > end.offset();
    }

    /** All that follows the cut in its present line goes. */
    private void split(Piece first, Present.Place place) {
        Knot from = owner(first.strand());
        Knot to = owner(place.strand());
        if (from == to) {
            return;
        }
        prepare(from, to);

        carry(first, first.strand().get(first.strand().size() - 1), place);
    }

    /** Parts two lines that others have merged, if the sender has put something between them. So nothing changes its order. */
    void partAroundArrivals() {
        for (Knot arrival : List.copyOf(present.arrived)) {
            if (arrival.isAlive() && Removals.holdsText(arrival)) {
                partAround(arrival);
            }
        }
        present.arrived.clear();
    }

    private void partAround(Knot arrival) {
        Strand siblings = arrival.slot().strand();
        int above = arrival.slot().offset() - 1;
        while (above >= 0
                && canBePassed(siblings.holding(above))
                && mergedInto(siblings.holding(above), arrival).isEmpty()) {
            above--;
        }
        if (above >= 0) {
            mergedInto(siblings.holding(above), arrival).ifPresent(head -> {
                Knot line = requireNonNull(present.weave.knot(head.span.origin()));
                prepare(owner(head.strand()), line);
                carry(head, head.strand().get(head.strand().size() - 1), Present.Place.first(line.strand));
            });
        }
    }

    private boolean canBePassed(Piece slot) {
        return slot.knot != null && (present.arrived.contains(slot.knot) || !Removals.holdsText(slot.knot));
    }

    /** The head, in the last line of what is at a place, of the first line that used to come after another knot. */
    private Optional<Piece> mergedInto(Piece slot, Knot before) {
        Knot line = slot.knot == null ? null : slot.knot.lastLine();
        return line == null
                ? Optional.empty()
                : line.strand.pieces(0, line.strand.size()).stream()
                        .filter(piece -> piece.isHead()
                                && piece.died > 0
                                && piece.offset() < piece.strand().length())
                        .filter(head -> {
                            Knot unit = requireNonNull(present.weave.knot(head.span.origin()))
                                    .unit();
                            Knot seen = view.knot(unit.key);
                            return !unit.isAlive()
                                    && (seen == null || seen.isAlive())
                                    && unit.slot().strand() == before.slot().strand()
                                    && unit.slot().rank() > before.slot().rank()
                                    && IntStream.range(
                                                    before.slot().offset(),
                                                    unit.slot().offset())
                                            .allMatch(offset ->
                                                    canBePassed(slot.strand().holding(offset)));
                        })
                        .findFirst();
    }

    /** What was seen goes, with all that has come between. A whole line also takes what has been added at its end. */
    private void transfer(List<Piece> moved, Present.Place start, boolean whole) {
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
            if (whole && first == moved.get(0) && first.offset() == 0) {
                last = endOfOwnText(last);
            }
            if (first.strand() != place.strand() && owner(first.strand()).isAlive()) {
                prepare(owner(first.strand()), owner(place.strand()));
                carry(first, last, place);
                place = last.strand() == place.strand() ? Present.Place.after(last) : place;
            }
        }
    }

    /** The last piece before another line's head. */
    private static Piece endOfOwnText(Piece piece) {
        int rank = piece.rank();
        while (rank + 1 < piece.strand().size() && !piece.strand().get(rank + 1).isHead()) {
            rank++;
        }
        return piece.strand().get(rank);
    }

    private void carry(Piece first, Piece last, Present.Place place) {
        int length = last.offset() + last.ownWeight() - first.offset();
        boolean leads = first.rank() == 0;
        boolean ends = last.rank() == last.strand().size() - 1;
        present.apply(
                new Operation.MoveText(
                        owner(first.strand()).point(first.offset()),
                        length,
                        owner(place.strand()).point(place.offset())),
                new Link(
                        false,
                        null,
                        present.link(place, null).at(),
                        leads ? null : present.describe(Present.Place.before(first)),
                        ends ? null : present.describe(Present.Place.after(last))),
                null);
    }

    private void prepare(Knot from, Knot to) {
        for (Knot line : List.of(from, to)) {
            present.raise(line);
            text.content(line);
        }
    }

    private static Knot owner(Strand strand) {
        return requireNonNull(strand.owner);
    }
}
