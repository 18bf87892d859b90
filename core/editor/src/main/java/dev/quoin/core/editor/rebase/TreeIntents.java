package dev.quoin.core.editor.rebase;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Operation;
import dev.quoin.core.editor.weave.Knot;
import dev.quoin.core.editor.weave.Piece;
import dev.quoin.core.editor.weave.Strand;
import dev.quoin.core.editor.weave.Weave;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Does to the present what the sender's insertions and moves of blocks and elements did to its view. */
final class TreeIntents {
    private final Weave view;
    private final Present present;
    private final TextIntents text;
    private final Places places;

    /** The number of the last operation that the view shares with the present. */
    private final int shared;

    /** The number of the present's last operation before the sender's. */
    private final int started;

    /** An empty line, or its block, that has come into the view. If a split fills it, that says where it belongs. */
    private @Nullable Knot waiting;

    TreeIntents(Weave view, Present present, TextIntents text) {
        this.view = view;
        this.present = present;
        this.text = text;
        this.places = new Places(view, present, text);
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
            arrive(seen, () -> places.of(seen));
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
            present.keep(requireNonNull(present.weave.knot(seen.key)), content);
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

    /** Gives a knot that the present knows the children and text that it has come with. */
    private void fill(Knot seen) {
        Knot knot = requireNonNull(present.weave.knot(seen.key));
        if (knot.isAlive() && seen.died <= shared) {
            present.keep(knot, seen.block != null ? seen.block : seen.element());
        }
        if (seen.isLine) {
            text.supply(seen, 0, seen.element().children(), false);
        }
        seen.children().forEach(child -> arrive(child, () -> places.of(child)));
    }

    private void moveIfMoved(Knot seen) {
        boolean placeIsShared =
                present.weave.find(seen.slot().span).stream().anyMatch(slot -> slot.alive || slot.died > shared);
        if (!placeIsShared) {
            move(seen, seen.block == null ? 0 : seen.block.depth());
        }
    }

    /** A block or an element has just changed places in the view. What others have split off it goes along. */
    void move(Knot seen, int depth) {
        Knot knot = present.weave.knot(seen.key);
        if (knot == null || !knot.isAlive()) {
            return;
        }
        Present.Place place = places.of(seen);
        List<Knot> followers = followers(knot, depth);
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

    /** The knots straight after one that the sender has not seen, and that were split off it or are below a depth. */
    private List<Knot> followers(Knot knot, int depth) {
        List<Knot> followers = new ArrayList<>();
        Strand siblings = knot.slot().strand();
        for (int offset = knot.slot().offset() + 1; offset < siblings.length(); offset++) {
            Knot next = siblings.holding(offset).knot;
            if (next == null
                    || view.knot(next.key) != null
                    || !(next.splitFrom == knot || followers.contains(next.splitFrom) || depth(next) > depth)) {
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
}
