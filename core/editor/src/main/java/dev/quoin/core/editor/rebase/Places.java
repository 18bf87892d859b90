package dev.quoin.core.editor.rebase;

import static java.util.Objects.requireNonNull;

import dev.quoin.core.editor.weave.Knot;
import dev.quoin.core.editor.weave.Piece;
import dev.quoin.core.editor.weave.Strand;
import dev.quoin.core.editor.weave.Weave;
import java.util.List;

/** Finds the present place for a block or an element that has a place in the sender's view. */
final class Places {
    private final Weave view;
    private final Present present;
    private final TextIntents text;

    Places(Weave view, Present present, TextIntents text) {
        this.view = view;
        this.present = present;
        this.text = text;
    }

    /** The present place for a knot's place in the view. Its parent is made to be there. */
    Present.Place of(Knot seen) {
        Knot seenParent = seen.parent();
        Knot parent = seenParent == null ? null : requireNonNull(present.weave.knot(seenParent.key));
        if (parent != null) {
            present.raise(parent);
        }
        Strand siblings = parent == null ? present.weave.blocks : parent.strand;
        List<Piece> former = present.weave.find(seen.slot().span);
        if (!former.isEmpty()) {
            return Present.Place.before(former.get(0));
        }
        for (int rank = seen.slot().rank() - 1; rank >= 0; rank--) {
            Piece before = view.find(seen.slot().strand().get(rank).span.last()).get(0);
            Knot neighbour = view.knotAt(before);
            Knot known = neighbour == null ? null : present.weave.knot(neighbour.key);
            Piece anchor = present.weave.find(before.span).stream().findFirst().orElse(null);
            if (known != null
                    && before.alive
                    && known.isAlive()
                    && known.slot().strand() == siblings
                    && belongsWith(seen)) {
                anchor = known.slot();
            }
            if (anchor != null) {
                return notPastNext(seen, neighbour != null && before.alive ? endOf(neighbour, anchor) : anchor);
            }
            rank = before.rank();
        }
        return Present.Place.first(siblings);
    }

    /** After a place, or else before what the sender has itself put next. */
    private Present.Place notPastNext(Knot seen, Piece slot) {
        Strand siblings = seen.slot().strand();
        int offset = seen.slot().offset() + 1;
        Piece next = offset < siblings.length() ? siblings.holding(offset) : null;
        Piece known = next == null || next.span.origin().branch() == 0
                ? null
                : present.weave.find(next.span).stream().findFirst().orElse(null);
        return known != null && known.strand() == slot.strand() && known.rank() <= slot.rank()
                ? Present.Place.before(known)
                : Present.Place.after(slot);
    }

    /** A nested block goes after its neighbour even if that has moved. */
    private static boolean belongsWith(Knot seen) {
        return seen.block != null && seen.block.depth() > 0;
    }

    /** The place of the last knot that holds a part of one that the sender saw whole, if that comes after another place. */
    private Piece endOf(Knot neighbour, Piece slot) {
        Strand line = neighbour.lastLine().strand;
        Present.Place last = text.after(line, line.size());
        Knot holder = last.strand().owner;
        while (holder != null && holder.slot().strand() != slot.strand()) {
            holder = holder.parent();
        }
        boolean flowed = holder != null
                && !holder.key.equals(neighbour.key)
                && holder.slot().rank() > slot.rank();
        Piece end = holder != null && flowed ? holder.slot() : slot;
        return present.weave.pastMerged(end, last.strand(), last.rank());
    }
}
