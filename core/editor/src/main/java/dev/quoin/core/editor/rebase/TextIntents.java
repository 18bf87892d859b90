package dev.quoin.core.editor.rebase;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Operation;
import dev.quoin.core.editor.change.Link;
import dev.quoin.core.editor.change.Linked;
import dev.quoin.core.editor.weave.Knot;
import dev.quoin.core.editor.weave.Piece;
import dev.quoin.core.editor.weave.Span;
import dev.quoin.core.editor.weave.Strand;
import dev.quoin.core.editor.weave.Weave;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Does to the present what the sender's operations on text did to its view. */
final class TextIntents {
    private final Weave view;
    private final Present present;
    private final ThreeWay threeWay;
    private final Set<String> deletedAtoms = new HashSet<>();

    /** The number of operations that the view and the present share. */
    private final int shared;

    TextIntents(Weave view, Present present, ThreeWay threeWay) {
        this.view = view;
        this.present = present;
        this.threeWay = threeWay;
        this.shared = view.now;
    }

    void replace(Operation.ReplaceText replace, Link link) {
        view.follow(new Linked(replace, link));
        delete(view.pieces.grave(view.now));
        Inlines.leaves(replace.removed()).stream()
                .filter(Element.class::isInstance)
                .forEach(atom -> deletedAtoms.add(atom.plainText()));
        if (!isSpeltOutAlready(replace)) {
            supply(view.line(replace.at()), replace.at().offset(), replace.inserted(), view.lastWasDisplaced());
        }
    }

    /** Whether the sender turns a prop or an atom into text, and others have put that very text there already. */
    private boolean isSpeltOutAlready(Operation.ReplaceText replace) {
        Knot seen = view.line(replace.at());
        String inserted = Inlines.units(replace.inserted());
        String spelt = seen.element().storedText().orElse(seen.spelt);
        if (inserted.isEmpty()
                || !(inserted.equals(spelt)
                        || deletedAtoms.stream().anyMatch(atom -> !atom.isEmpty() && inserted.contains(atom)))) {
            return false;
        }
        Present.Place place =
                placeOf(view.pieces.live(seen.strand, replace.at().offset(), 1).get(0).span);
        Knot line = place.strand().knot();
        return line.isAlive()
                && Inlines.units(present.element(line).children()).startsWith(inserted, place.offset())
                && present.weave.pieces.live(line.strand, place.offset(), inserted.length()).stream()
                        .allMatch(piece -> view.find(piece.span).isEmpty());
    }

    /** Deletes what is left of some text, wherever it is. An atom whose own text others have changed stays. */
    void delete(List<Span> spans) {
        Set<Piece> rewritten = spans.stream()
                .flatMap(span -> present.weave.rewritten(span, view).stream())
                .collect(Collectors.toSet());
        List<Piece> doomed = spans.stream()
                .flatMap(span -> present.weave.find(span).stream())
                .filter(piece -> isLiveText(piece) && !rewritten.contains(piece))
                .toList();
        doomed.forEach(piece -> present.open(piece.strand().knot()));
        int next = 0;
        while (next < doomed.size()) {
            Piece first = doomed.get(next);
            int end = first.offset();
            while (next < doomed.size()
                    && doomed.get(next).strand() == first.strand()
                    && doomed.get(next).offset() == end) {
                end += doomed.get(next++).span.length();
            }
            Knot line = first.strand().knot();
            present.apply(new Operation.ReplaceText(
                    line.point(first.offset()), Inlines.slice(content(line), first.offset(), end), Inlines.EMPTY));
        }
    }

    private static boolean isLiveText(Piece piece) {
        Knot owner = piece.strand().owner;
        return piece.alive && owner != null && owner.isLine;
    }

    /** Gives the present those parts of a stretch of the view that are new, or that an undo has brought back. */
    void supply(Knot line, int offset, List<Node> content, boolean displaced) {
        int done = 0;
        for (Span span : view.pieces.live(line.strand, offset, Inlines.length(content)).stream()
                .map(piece -> piece.span)
                .toList()) {
            List<Piece> known = present.weave.find(span);
            if (known.isEmpty()) {
                insert(placeOf(span), Inlines.slice(content, done, done + span.length()), null, span);
            }
            for (Piece piece : known) {
                if (!piece.alive && (piece.died <= shared || piece.converted != null)) {
                    int start = done + piece.span.start() - span.start();
                    insert(
                            displaced || isLeftBehind(piece, line.strand)
                                    ? placeOf(piece.span)
                                    : Present.Place.before(piece),
                            Inlines.slice(content, start, start + piece.span.length()),
                            piece,
                            piece.span);
                }
            }
            done += span.length();
        }
    }

    private void insert(Present.Place place, List<Node> content, @Nullable Piece restored, Span span) {
        Knot line = place.strand().knot();
        present.raiseForText(line);
        content(line);
        present.apply(
                new Operation.ReplaceText(line.point(place.offset()), Inlines.EMPTY, content),
                present.link(place, restored),
                restored == null ? new Weave.Birth(span, null) : null);
    }

    private Present.Place placeOf(Span span) {
        Piece own = view.find(span).get(0);
        Present.Place place = after(own.strand(), own.rank());
        Optional<Present.Place> joint = joint(own, place);
        if (joint.isPresent()) {
            return joint.get();
        }
        // Where a split or a conversion has ended a line just before it, the text keeps to the character that follows
        // it.
        int end = own.offset() + own.span.length();
        Piece known = end == own.strand().length()
                ? null
                : present.weave.find(own.strand().holding(end).span).stream()
                        .findFirst()
                        .orElse(null);
        Piece anchor = place.piece();
        boolean endsLine = place.rank() == place.strand().size()
                && ((own.offset() == 0 && place.strand().length() == 0)
                        || (anchor != null && anchor.converted != null && !anchor.alive));
        return known != null && known.strand() != place.strand() && endsLine ? Present.Place.before(known) : place;
    }

    /** What the sender puts between lines that it joins comes after all that others have added to the first. */
    private Optional<Present.Place> joint(Piece own, Present.Place place) {
        Strand line = place.strand();
        Strand strand = own.strand();
        if (own.rank() + 1 == strand.size()) {
            boolean isOwnLine = strand.knot().key.branch() != 0
                    && strand.knot().key.equals(line.knot().key)
                    && strand.knot().unit().splitFrom == null;
            return isOwnLine && line.size() > 0
                    ? Optional.of(Present.Place.after(present.weave
                            .find(line.get(line.size() - 1).span.last())
                            .get(0)))
                    : Optional.empty();
        }
        Piece next = strand.get(own.rank() + 1);
        return !next.isHead() || next.died <= shared
                ? Optional.empty()
                : present.weave.find(next.span).stream()
                        .filter(head -> head.strand() == line && head.rank() >= place.rank())
                        .map(Present.Place::before)
                        .findFirst();
    }

    /** The present place of a rank in the view: straight after the nearest piece before it that both know. */
    Present.Place after(Strand strand, int rank) {
        for (int before = rank - 1; before >= 0; before--) {
            List<Piece> known = present.weave.find(strand.get(before).span);
            if (!known.isEmpty() && !isLeftBehind(known.get(known.size() - 1), strand)) {
                return Present.Place.after(present.weave
                        .find(known.get(known.size() - 1).span.last())
                        .get(0));
            }
        }
        return Present.Place.first(requireNonNull(present.weave.knot(strand.knot().key)).strand);
    }

    /** Whether a piece is in a removed part of a block that has meanwhile become the very line that the sender saw. */
    private boolean isLeftBehind(Piece piece, Strand seen) {
        Knot holder = piece.strand().knot();
        Knot line = present.weave.knot(seen.knot().key);
        return line != null
                && line != holder
                && line.isAlive()
                && !holder.isAlive()
                && holder.blockId().equals(line.blockId());
    }

    void format(Operation.FormatText format) {
        Strand strand = view.line(format.at()).strand;
        view.follow(new Linked(format, Link.NONE));
        int done = 0;
        for (Piece seen : view.pieces.live(strand, format.at().offset(), Inlines.length(format.before()))) {
            for (Piece piece : present.weave.find(seen.span)) {
                int start = done + piece.span.start() - seen.span.start();
                List<Node> before = Inlines.slice(format.before(), start, start + piece.span.length());
                List<Node> after = Inlines.slice(format.after(), start, start + piece.span.length());
                if (before.equals(after)) {
                    continue;
                }
                if (piece.alive) {
                    format(piece, before, after);
                } else if (!piece.alive && !threeWay.yields()) {
                    restoreRewrittenAtoms(piece, before, after);
                }
            }
            done += seen.span.length();
        }
    }

    /** New text for a formula that others have deleted is text that they have not seen. */
    private void restoreRewrittenAtoms(Piece piece, List<Node> before, List<Node> after) {
        Span span = piece.span;
        String units = Inlines.units(after);
        for (int at = units.indexOf(Inlines.ATOM); at >= 0; at = units.indexOf(Inlines.ATOM, at + 1)) {
            List<Node> atom = Inlines.slice(after, at, at + 1);
            if (!Inlines.plainText(atom).equals(Inlines.plainText(Inlines.slice(before, at, at + 1)))) {
                Piece dead = present.weave.find(span.part(at, at + 1)).get(0);
                insert(Present.Place.before(dead), atom, dead, dead.span);
                present.weave.noteRewrite(
                        dead.span, Inlines.plainText(Inlines.slice(before, at, at + 1)), Inlines.plainText(atom));
            }
        }
    }

    private void format(Piece piece, List<Node> before, List<Node> after) {
        Knot line = piece.strand().knot();
        present.open(line);
        List<Node> now = Inlines.slice(content(line), piece.offset(), piece.offset() + piece.span.length());
        List<Node> wanted = threeWay.text(before, after, now);
        if (!wanted.equals(now)) {
            present.apply(new Operation.FormatText(line.point(piece.offset()), now, wanted));
        }
    }

    /** Moves a run of pieces, with all between them, to a place in another line. Both lines are made to be there. */
    void carry(Piece first, Piece last, Present.Place place) {
        for (Knot line : List.of(first.strand().knot(), place.strand().knot())) {
            present.raiseForText(line);
            content(line);
        }
        int length = last.offset() + last.ownWeight() - first.offset();
        boolean leads = first.rank() == 0
                && !place.strand().knot().unit().follows(first.strand().knot().unit());
        boolean ends = last.rank() == last.strand().size() - 1;
        present.apply(
                new Operation.MoveText(
                        first.strand().knot().point(first.offset()),
                        length,
                        place.strand().knot().point(place.offset())),
                new Link(
                        false,
                        null,
                        present.link(place, null).at(),
                        leads ? null : present.describe(Present.Place.before(first)),
                        ends ? null : present.describe(Present.Place.after(last))),
                null);
    }

    /** A live line's content, in normal form. */
    List<Node> content(Knot line) {
        List<Node> normal = present.transaction.normalLine(line.point(0));
        present.catchUp();
        return normal;
    }
}
