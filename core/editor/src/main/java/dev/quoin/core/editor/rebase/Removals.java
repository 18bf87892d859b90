package dev.quoin.core.editor.rebase;

import dev.quoin.core.editor.weave.Knot;
import dev.quoin.core.editor.weave.Piece;
import dev.quoin.core.editor.weave.Span;
import dev.quoin.core.editor.weave.Weave;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Removes from the present what the sender has removed from its view. This comes last, since what is removed and
 * inserted again has only moved. A block or an element stays if it holds anything that the sender has not seen.
 */
final class Removals {
    private final Weave view;
    private final Present present;
    private final TextIntents text;
    private final Set<Knot> knots = new LinkedHashSet<>();
    private final List<Span> spans = new ArrayList<>();

    Removals(Weave view, Present present, TextIntents text) {
        this.view = view;
        this.present = present;
        this.text = text;
    }

    /** Notes what the view's last operation has removed. */
    void note() {
        for (Piece piece : view.pieces.of(view.pieces.grave(view.now))) {
            if (piece.knot != null) {
                knots.add(piece.knot);
            } else {
                spans.add(piece.span);
            }
        }
        // A line that has been merged into another goes at once, so that what follows finds the same neighbours.
        Knot seen = view.pieces.of(view.pieces.grave(view.now).get(0)).get(0).knot;
        Knot knot = seen == null ? null : present.weave.knot(seen.key);
        if (knot != null
                && knot.isAlive()
                && knot.strand.length() <= 1
                && knot.lastLine().unit() == knot
                && knot.lastLine().strand.size() == 0
                && !isOnlyChild(knot)) {
            present.remove(knot);
        }
    }

    void carryOut() {
        for (Knot seen : knots) {
            Knot knot = seen.isAlive() ? null : present.weave.knot(seen.key);
            if (knot != null && knot.isAlive() && canGo(knot) && !holdsUnseen(knot)) {
                present.remove(knot);
            }
        }
        text.delete(view.pieces.of(spans).stream()
                .filter(piece -> !piece.alive)
                .map(piece -> piece.span)
                .distinct()
                .toList());
        for (Knot knot : present.raised) {
            if (knot.isAlive() && !isOnlyChild(knot) && !knot.holdsText()) {
                present.remove(knot);
            }
        }
    }

    /** A parent that has to stay keeps its shape, as a row keeps its cells. */
    private boolean canGo(Knot knot) {
        Knot parent = knot.parent();
        Knot seenParent = parent == null ? null : view.knot(parent.key);
        boolean parentStays = seenParent != null && !seenParent.isAlive() && seenParent.block == null;
        return !isOnlyChild(knot) && (!parentStays || isVoid(knot));
    }

    private static boolean isOnlyChild(Knot knot) {
        return knot.block == null && knot.slot().strand().length() == 1;
    }

    /** Whether the sender knows a knot of the present, and it holds nothing that the sender has not removed. */
    boolean holdsNothingElse(Knot knot) {
        return view.knot(knot.key) != null && !holdsUnseen(knot);
    }

    private boolean holdsUnseen(Knot knot) {
        if (isVoid(knot)) {
            Knot seen = view.knot(knot.key);
            if (seen == null
                    || seen.isAlive()
                    || !seen.element().is(knot.element().type())
                    || !seen.element().storedText().equals(knot.element().storedText())) {
                return true;
            }
        }
        return knot.isLine
                ? knot.strand.live().stream()
                        .anyMatch(piece -> !view.hasDeleted(piece.span)
                                || !present.weave.rewritten(piece.span, view).isEmpty())
                : knot.children().stream().anyMatch(this::holdsUnseen);
    }

    private boolean isVoid(Knot knot) {
        return knot.element != null && present.transaction.types().isVoid(knot.element);
    }
}
