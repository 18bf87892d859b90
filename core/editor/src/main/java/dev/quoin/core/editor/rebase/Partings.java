package dev.quoin.core.editor.rebase;

import static java.util.Objects.requireNonNull;

import dev.quoin.core.editor.weave.Knot;
import dev.quoin.core.editor.weave.Piece;
import dev.quoin.core.editor.weave.Strand;
import dev.quoin.core.editor.weave.Weave;
import java.util.List;
import java.util.stream.IntStream;

/** Parts two lines that others have merged, when the sender puts something between them. So no text changes its order. */
final class Partings {
    private final Weave view;
    private final Present present;
    private final TextIntents text;

    Partings(Weave view, Present present, TextIntents text) {
        this.view = view;
        this.present = present;
        this.text = text;
    }

    void partAroundArrivals() {
        List.copyOf(present.arrived).stream().filter(Knot::isAlive).forEach(this::partAround);
        present.arrived.clear();
    }

    private void partAround(Knot arrival) {
        Strand siblings = arrival.slot().strand();
        for (int above = arrival.slot().offset() - 1; above >= 0; above--) {
            Knot upper = siblings.holding(above).knot;
            Strand line = upper == null ? new Strand(null) : upper.lastLine().strand;
            Piece head = line.pieces(0, line.size()).stream()
                    .filter(piece -> piece.isHead() && piece.died > 0 && belongsAfter(piece, arrival))
                    .findFirst()
                    .orElse(null);
            if (head != null) {
                text.carry(head, line.get(line.size() - 1), Present.Place.first(lineOf(head).strand));
            }
            if (head != null || !present.arrived.contains(upper)) {
                return;
            }
        }
    }

    /** Whether a merged line's old place is the next after an arrival, and it was not the sender who merged it past that. */
    private boolean belongsAfter(Piece head, Knot arrival) {
        Knot unit = lineOf(head).unit();
        Piece slot = unit.slot();
        Knot seen = view.knot(unit.key);
        return !unit.isAlive()
                && slot.strand() == arrival.slot().strand()
                && slot.rank() > arrival.slot().rank()
                && IntStream.range(arrival.slot().offset(), slot.offset())
                        .allMatch(
                                offset -> present.arrived.contains(slot.strand().holding(offset).knot))
                && (seen == null
                        || seen.isAlive()
                        || view.find(head.span).stream()
                                .anyMatch(own -> own.strand().knot().unit().key.equals(arrival.key)));
    }

    private Knot lineOf(Piece head) {
        return requireNonNull(present.weave.knot(head.span.origin()));
    }
}
