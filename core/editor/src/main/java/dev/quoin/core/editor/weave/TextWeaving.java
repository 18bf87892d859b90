package dev.quoin.core.editor.weave;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Operation;
import dev.quoin.core.editor.change.Link;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows operations on text in a weave. */
final class TextWeaving {
    List<Span> lastMoved = List.of();
    boolean lastWasDisplaced;

    final Map<Span, Rewrite> rewrites = new HashMap<>();

    private final Weave weave;

    /** An atom's text before it was first changed, and now. */
    record Rewrite(String first, String now) {}

    TextWeaving(Weave weave) {
        this.weave = weave;
    }

    void replace(Operation.ReplaceText replace, Link link, @Nullable Span born) {
        Pieces pieces = weave.pieces;
        Strand strand = weave.line(replace.at()).strand;
        int offset = replace.at().offset();
        List<Piece> removed = pieces.live(strand, offset, Inlines.length(replace.removed()));
        Piece.Remains remains = link.converts()
                ? new Piece.Remains(
                        Inlines.units(replace.removed()),
                        removed.stream().map(piece -> piece.span).toList())
                : null;
        for (Piece piece : removed) {
            pieces.bury(piece, weave.now);
            piece.converted = remains;
        }
        int length = Inlines.length(replace.inserted());
        lastWasDisplaced = false;
        if (length == 0) {
            return;
        }
        List<Piece> returning = born != null
                ? null
                : pieces.dead(returning(replace, link, strand), length).orElse(null);
        if (returning == null) {
            pieces.add(
                    strand,
                    pieces.place(
                            strand,
                            offset,
                            link.converts() && offset == strand.length() ? List.of() : link.at(),
                            weave.now),
                    born != null ? born : new Span(weave.newKey(replace.blockId()), 0, length));
            return;
        }
        lastWasDisplaced = !Pieces.lieAt(returning, strand, offset);
        for (Piece piece : returning) {
            if (lastWasDisplaced) {
                var aside = new Strand(null);
                piece.strand().move(piece.rank(), piece.rank() + 1, aside, 0);
                aside.move(0, 1, strand, pieces.place(strand, offset, link.at(), weave.now));
                offset += piece.span.length();
            }
            piece.setAlive(true);
        }
    }

    void format(Operation.FormatText format) {
        Map<Integer, String> before = atoms(format.before());
        atoms(format.after()).forEach((offset, now) -> {
            String was = before.getOrDefault(offset, now);
            if (!was.equals(now)) {
                Span atom = weave.pieces
                        .live(weave.line(format.at()).strand, format.at().offset() + offset, 1)
                        .get(0)
                        .span;
                noteRewrite(atom, was, now);
            }
        });
    }

    void noteRewrite(Span atom, String was, String now) {
        rewrites.merge(atom, new Rewrite(was, now), (earlier, later) -> new Rewrite(earlier.first(), now));
    }

    private static Map<Integer, String> atoms(List<Node> content) {
        Map<Integer, String> texts = new HashMap<>();
        int offset = 0;
        for (Node leaf : Inlines.leaves(content)) {
            if (leaf instanceof Element atom) {
                texts.put(offset, atom.plainText());
            }
            offset += Inlines.length(leaf);
        }
        return texts;
    }

    /** The deleted text that an insertion brings back, if any. */
    private List<Span> returning(Operation.ReplaceText replace, Link link, Strand strand) {
        String units = Inlines.units(replace.inserted());
        Link.Grave grave = link.restores();
        if (grave != null) {
            return Span.slice(
                    weave.pieces.grave(weave.now - grave.distance()), grave.offset(), grave.offset() + units.length());
        }
        if (link.converts()) {
            for (Piece piece : Pieces.gap(
                    strand, weave.pieces.rankAfter(strand, replace.at().offset()))) {
                if (piece.converted != null && piece.converted.units().equals(units)) {
                    return piece.converted.spans();
                }
            }
        }
        return List.of();
    }

    void move(Operation.MoveText move, Link link) {
        Knot source = weave.line(move.from());
        Knot target = weave.line(move.to());
        int start = start(source, target, move.from().offset(), link);
        int end = Math.max(start, end(source.strand, move.from().offset() + move.length(), link));
        boolean appends = move.to().offset() == target.strand.length();
        int place = weave.pieces.place(
                target.strand,
                move.to().offset(),
                link.converts() || (appends && link.at() == null) ? List.of() : link.at(),
                weave.now);
        List<Piece> moved = source.strand.pieces(start, end);
        boolean splits = target.strand.length() == 0 && end == source.strand.size();
        source.strand.move(start, end, target.strand, place);
        if (splits && target.unit().follows(source.unit()) && target.unit().died == 0) {
            splitOff(target.unit(), source);
        }
        lastMoved = moved.stream().map(piece -> piece.span).toList();
        for (Piece piece : moved) {
            if (isHeadOf(piece, source) || isHeadOf(piece, target)) {
                piece.died = isHeadOf(piece, source) ? weave.now : 0;
            }
        }
    }

    /** A line's end comes before all that has been deleted after the line, but for what has been merged into its start. */
    private void splitOff(Knot unit, Knot source) {
        unit.splitFrom = source.unit();
        Strand siblings = unit.slot().strand();
        var aside = new Strand(null);
        siblings.move(unit.slot().rank(), unit.slot().rank() + 1, aside, 0);
        aside.move(
                0,
                1,
                siblings,
                weave.pastMerged(source.unit().slot(), source.strand, source.strand.size())
                                .rank()
                        + 1);
    }

    /** Text that goes back to the line that it came from takes that line's head. From a line's start all goes, but for a split. */
    private int start(Knot source, Knot target, int offset, Link link) {
        if (link.converts()) {
            return weave.pieces.rankAfter(source.strand, offset);
        }
        if (link.from() == null) {
            for (Piece piece : Pieces.gap(source.strand, weave.pieces.rankAfter(source.strand, offset))) {
                if (isHeadOf(piece, target)) {
                    return piece.rank();
                }
            }
        }
        boolean splits = target.strand.length() == 0 && target.unit().follows(source.unit());
        return offset == 0 && link.from() == null && !splits
                ? 0
                : weave.pieces.place(source.strand, offset, link.from(), weave.now);
    }

    /** A line break that a conversion has taken out stays with the text after it. */
    private int end(Strand strand, int offset, Link link) {
        if (link.to() == null && offset == strand.length()) {
            return strand.size();
        }
        int end = weave.pieces.place(strand, offset, link.to(), weave.now);
        return link.to() != null
                ? end
                : strand.pieces(weave.pieces.rankAfter(strand, offset), end).stream()
                        .filter(piece -> piece.converted != null)
                        .mapToInt(Piece::rank)
                        .findFirst()
                        .orElse(end);
    }

    private static boolean isHeadOf(Piece piece, Knot line) {
        return piece.isHead() && piece.span.origin().equals(line.key);
    }
}
