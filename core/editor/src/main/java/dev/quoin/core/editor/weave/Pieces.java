package dev.quoin.core.editor.weave;

import dev.quoin.core.editor.change.Link;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A weave's pieces by their spans, and the places between them. */
public final class Pieces {
    /** A link looks no further than this many pieces, however long the deleted stretch after its place. */
    private static final int FURTHEST_GRAVE = 200;

    private final Map<Key, NavigableMap<Integer, Piece>> byOrigin = new HashMap<>();

    /** What each operation deleted, in order. */
    private final Map<Integer, List<Span>> graves = new HashMap<>();

    private int buried;

    Piece add(Strand strand, int rank, Span span) {
        var piece = new Piece(span);
        byOrigin.computeIfAbsent(span.origin(), origin -> new TreeMap<>()).put(span.start(), piece);
        strand.insert(rank, piece);
        return piece;
    }

    /** The pieces that hold as much of a span as is known, and nothing else. */
    public List<Piece> of(Span span) {
        NavigableMap<Integer, Piece> pieces = byOrigin.get(span.origin());
        if (pieces == null) {
            return List.of();
        }
        int end = span.start() + span.length();
        for (int edge : new int[] {span.start(), end}) {
            Map.Entry<Integer, Piece> around = pieces.lowerEntry(edge);
            if (around != null) {
                divide(around.getValue(), edge - around.getKey());
            }
        }
        return List.copyOf(pieces.subMap(span.start(), end).values());
    }

    public List<Piece> of(List<Span> spans) {
        return spans.stream().flatMap(span -> of(span).stream()).toList();
    }

    private void divide(Piece piece, int at) {
        Span whole = piece.span;
        if (at > 0 && at < whole.length()) {
            piece.span = whole.part(0, at);
            piece.reweigh();
            Piece rest = add(piece.strand(), piece.rank() + 1, whole.part(at, whole.length()));
            rest.died = piece.died;
            rest.graveOffset = piece.graveOffset + at;
            rest.converted = piece.converted;
            rest.setAlive(piece.alive);
        }
    }

    /** The rank just after so many live units, and before any deleted ones that follow. */
    public int rankAfter(Strand strand, int offset) {
        if (offset == 0) {
            return 0;
        }
        Piece piece = strand.holding(offset - 1);
        divide(piece, offset - piece.offset());
        return piece.rank() + 1;
    }

    /** The live pieces of a stretch. */
    public List<Piece> live(Strand strand, int offset, int length) {
        rankAfter(strand, offset);
        rankAfter(strand, offset + length);
        List<Piece> live = new ArrayList<>();
        for (int done = 0; done < length; done += live.get(live.size() - 1).span.length()) {
            live.add(strand.holding(offset + done));
        }
        return live;
    }

    /** The deleted pieces and heads from a rank up to the next live piece. */
    static List<Piece> gap(Strand strand, int rank) {
        int offset = rank == strand.size() ? strand.length() : strand.get(rank).offset();
        return strand.lazily(
                rank,
                offset == strand.length()
                        ? strand.size()
                        : strand.holding(offset).rank());
    }

    /** The rank at an offset that a link's graves describe, for the operation with the number {@code now}. */
    public int place(Strand strand, int offset, @Nullable List<Link.Grave> after, int now) {
        int rank = rankAfter(strand, offset);
        List<Piece> gap = gap(strand, rank);
        if (after == null) {
            return rank + usualPlace(gap);
        }
        for (Piece piece : gap) {
            for (Link.Grave grave : piece.died > 0 ? after : List.<Link.Grave>of()) {
                int into = grave.equals(Link.Grave.FIRST) ? 0 : grave.offset() - piece.graveOffset;
                if (grave.equals(Link.Grave.FIRST)
                        || (piece.died == now - grave.distance() && into < piece.span.length())) {
                    divide(piece, into);
                    return into > 0 ? rank + 1 : rank;
                }
            }
            rank++;
        }
        return rank;
    }

    /**
     * After all deleted content, but before a line that has been merged in there. That holds only while nothing after its
     * head has been deleted since, because a weave that began after the merge must find the same place.
     */
    private static int usualPlace(List<Piece> gap) {
        int place = gap.size();
        int newest = 0;
        for (int i = gap.size() - 1; i >= 0; i--) {
            Piece piece = gap.get(i);
            place = piece.isHead() && piece.died > 0 && piece.died >= newest ? i : place;
            newest = piece.isHead() ? newest : Math.max(newest, piece.died);
        }
        return place;
    }

    /**
     * Describes a rank for {@link #place}. A weave that began later knows only the later deletions, so each grave that
     * is newer than all before it is named.
     */
    public static List<Link.Grave> describe(Strand strand, int rank, int now) {
        List<Link.Grave> after = new ArrayList<>();
        int newest = 0;
        List<Piece> gap = gap(strand, rank);
        for (Piece piece : gap.subList(0, Math.min(gap.size(), FURTHEST_GRAVE))) {
            if (piece.died > newest) {
                newest = piece.died;
                after.add(new Link.Grave(now - piece.died, piece.graveOffset));
            }
        }
        return after;
    }

    void bury(Piece piece, int now) {
        List<Span> grave = graves.computeIfAbsent(now, number -> new ArrayList<>());
        buried = grave.isEmpty() ? 0 : buried;
        piece.died = now;
        piece.graveOffset = buried;
        piece.converted = null;
        piece.setAlive(false);
        buried += piece.span.length();
        grave.add(piece.span);
    }

    /** All that an operation deleted. */
    public List<Span> grave(int number) {
        return graves.getOrDefault(number, List.of());
    }

    /** The pieces of these spans, if they are all known and deleted, and have this length. */
    Optional<List<Piece>> dead(List<Span> spans, int length) {
        List<Piece> pieces = of(spans);
        boolean whole = pieces.stream().noneMatch(piece -> piece.alive)
                && pieces.stream().mapToInt(piece -> piece.span.length()).sum() == length;
        return whole ? Optional.of(pieces) : Optional.empty();
    }

    /** Whether deleted pieces are at an offset, and in this order. */
    static boolean lieAt(List<Piece> pieces, Strand strand, int offset) {
        int rank = -1;
        for (Piece piece : pieces) {
            if (piece.strand() != strand || piece.offset() != offset || piece.rank() < rank) {
                return false;
            }
            rank = piece.rank();
        }
        return true;
    }
}
