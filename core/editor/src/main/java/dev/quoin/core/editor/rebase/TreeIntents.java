package dev.quoin.core.editor.rebase;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.model.Align;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Does to the present what the sender's insertions, moves and updates of blocks and elements did to its view. */
final class TreeIntents {
    private final Weave view;
    private final Present present;
    private final TextIntents text;
    private final ThreeWay threeWay;

    /** The number of the last operation that the view shares with the present. */
    private final int shared;

    /** The number of the present's last operation before the sender's. */
    private final int started;

    /** An empty line, or its block, that has come into the view. If a split fills it, that says where it belongs. */
    private @Nullable Knot waiting;

    TreeIntents(Weave view, Present present, TextIntents text, ThreeWay threeWay) {
        this.view = view;
        this.present = present;
        this.text = text;
        this.threeWay = threeWay;
        this.shared = view.now;
        this.started = present.weave.now;
    }

    /** A block or an element has just come into the view: it is new, or an undo restores it, or it has moved. */
    void expect(Knot seen) {
        waiting = seen;
        Knot line = seen.firstLine();
        if (line == null || seen.holdsText() || line.unit() != seen) {
            admit();
        }
    }

    /** Whether an operation is one that prepares a split, and needs nothing of the waiting knot. */
    boolean canWaitThrough(Operation operation) {
        return operation instanceof Operation.FormatText
                || (waiting != null
                        && !operation.blockId().equals(waiting.blockId())
                        && (operation instanceof Operation.SetDepth
                                || operation instanceof Operation.UpdateElement
                                || operation instanceof Operation.ReplaceBlock));
    }

    boolean isWaiting(Knot seen) {
        return waiting == seen;
    }

    void admit() {
        Knot seen = waiting;
        waiting = null;
        if (seen != null) {
            arrive(seen, () -> placeOf(seen));
        }
    }

    /** Admits a waiting knot straight after a live line of the present, if it can stand there. */
    void admitAfter(Knot seen, Knot line) {
        Knot parent = requireNonNull(line.parent());
        boolean fits = seen.block != null
                || (parent.block == null
                        && seen.blockId().equals(line.blockId())
                        && present.transaction.types().allows(parent.element(), seen.element()));
        if (waiting == seen && fits) {
            waiting = null;
            Piece holder = (seen.block != null ? present.weave.at(line.blockId(), NodePath.TOP) : line).slot();
            arrive(
                    seen,
                    () -> present.weave.find(seen.slot().span).stream()
                            .filter(former -> former.strand() == holder.strand() && former.rank() > holder.rank())
                            .map(Present.Place::before)
                            .findFirst()
                            .orElse(Present.Place.after(holder)));
        }
    }

    private void arrive(Knot seen, Supplier<Present.Place> where) {
        Knot knot = present.weave.knot(seen.key);
        Object content = seen.block != null ? seen.block : seen.element();
        if (knot == null) {
            if (seen.block != null && present.transaction.document().indexOf(seen.blockId()) >= 0) {
                throw Conflicts.of("another block has taken the id \"" + seen.blockId() + "\"");
            }
            Present.Place place = where.get();
            present.insert(content, place, present.link(place, null), new Weave.Birth(seen.slot().span, seen));
            keep(requireNonNull(present.weave.knot(seen.key)), content);
        } else if (knot.isAlive()) {
            moveIfMoved(seen);
        } else if (seen.died <= shared || knot.died > started) {
            restore(seen, knot, content, where.get());
        }
        if (knot != null) {
            fill(seen);
        }
    }

    private void restore(Knot seen, Knot knot, Object content, Present.Place place) {
        if (!knot.isAlive()) {
            boolean asItWent = knot.died <= shared && content.equals(knot.block != null ? knot.block : knot.element());
            if (asItWent) {
                Piece former = present.weave.find(seen.slot().span).stream()
                        .findFirst()
                        .orElse(null);
                present.insert(content, place, present.link(place, former), new Weave.Birth(seen.slot().span, seen));
            } else {
                present.raise(knot, place);
            }
        }
    }

    /** What the sender has put in on purpose stays, and if it is void so does all that was raised around it. */
    private void keep(Knot knot, Object content) {
        present.raised.remove(knot);
        if (content instanceof Element element && present.transaction.types().isVoid(element)) {
            for (Knot around = knot.parent(); around != null; around = around.parent()) {
                present.raised.remove(around);
            }
        }
    }

    /** Gives a knot that the present knows the children and text that it has come with. */
    private void fill(Knot seen) {
        Knot knot = requireNonNull(present.weave.knot(seen.key));
        if (knot.isAlive() && seen.died <= shared) {
            keep(knot, seen.block != null ? seen.block : seen.element());
        }
        if (seen.isLine) {
            text.supply(seen, 0, seen.element().children(), false);
        }
        seen.children().forEach(child -> arrive(child, () -> placeOf(child)));
    }

    private void moveIfMoved(Knot seen) {
        boolean placeIsShared =
                present.weave.find(seen.slot().span).stream().anyMatch(slot -> slot.alive || slot.died > shared);
        if (!placeIsShared) {
            move(seen);
        }
    }

    /** A block or an element has just changed places in the view. What others have split off it goes along. */
    void move(Knot seen) {
        Knot knot = present.weave.knot(seen.key);
        if (knot == null || !knot.isAlive()) {
            return;
        }
        Present.Place place = placeOf(seen);
        List<Knot> followers = followers(knot);
        if (knot.block == null) {
            present.open(knot);
        }
        present.move(knot, place, seen.slot().span);
        Knot last = knot;
        for (Knot follower : followers) {
            present.move(follower, Present.Place.after(last.slot()), null);
            last = follower;
        }
    }

    /** The knots straight after one that the sender has not seen, and that were split off it or are nested under it. */
    private List<Knot> followers(Knot knot) {
        List<Knot> followers = new ArrayList<>();
        Strand siblings = knot.slot().strand();
        for (int offset = knot.slot().offset() + 1; offset < siblings.length(); offset++) {
            Knot next = siblings.holding(offset).knot;
            if (next == null
                    || view.knot(next.key) != null
                    || !(next.splitFrom == knot || followers.contains(next.splitFrom) || depth(next) > depth(knot))) {
                break;
            }
            followers.add(next);
        }
        return followers;
    }

    private int depth(Knot knot) {
        return knot.block == null
                ? 0
                : present.transaction.block(knot.blockId()).depth();
    }

    /** The present place for a knot's place in the view. Its parent is made to be there. */
    private Present.Place placeOf(Knot seen) {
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

    void update(Knot seen, Operation.UpdateElement update) {
        Knot knot = present.weave.knot(seen.key);
        boolean writes = update.after().storedText().isPresent()
                && !update.after().storedText().equals(update.before().storedText());
        if (knot == null || (!knot.isAlive() && (!writes || threeWay.yields()))) {
            return;
        }
        present.raise(knot);
        Element now = present.element(knot);
        Element wanted = threeWay.element(update.before(), update.after(), now);
        if (!wanted.equalsIgnoringChildren(now)) {
            present.apply(new Operation.UpdateElement(knot.blockId(), knot.path(), now, wanted));
        }
        if (writes) {
            keep(knot, wanted);
        }
    }

    /** Changes to a block's own settings. If others have changed its type too, that follows its root afterwards. */
    void set(Operation operation) {
        Block block = present.transaction.document().find(operation.blockId()).orElse(null);
        if (block == null) {
            return;
        }
        Align align = block.align().orElse(null);
        if (operation instanceof Operation.SetDepth set
                && set.after() != block.depth()
                && threeWay.takes(set.before(), set.after(), block.depth())) {
            present.apply(new Operation.SetDepth(block.id(), block.depth(), set.after()));
        } else if (operation instanceof Operation.SetType set && set.before().equals(block.type())) {
            present.open(present.weave.at(block.id(), NodePath.TOP));
            present.apply(set);
        } else if (operation instanceof Operation.SetAlign set
                && set.after() != align
                && threeWay.takes(set.before(), set.after(), align)) {
            present.apply(new Operation.SetAlign(block.id(), align, set.after()));
        } else if (operation instanceof Operation.ReplaceBlock replace
                && threeWay.takes(replace.before().extra(), replace.after().extra(), block.extra())) {
            present.apply(new Operation.ReplaceBlock(
                    block, block.withExtra(replace.after().extra())));
        }
    }
}
