package dev.quoin.core.editor.rebase;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Operation;
import dev.quoin.core.editor.change.Link;
import dev.quoin.core.editor.change.Linked;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.editor.weave.Knot;
import dev.quoin.core.editor.weave.Piece;
import dev.quoin.core.editor.weave.Pieces;
import dev.quoin.core.editor.weave.Span;
import dev.quoin.core.editor.weave.Strand;
import dev.quoin.core.editor.weave.Weave;
import dev.quoin.core.orphans.Projection;
import dev.quoin.core.shared.limits.Headroom;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The transaction's document, with a weave that keeps up with it. */
final class Present {
    final Transaction transaction;
    final Weave weave;

    /** What has been brought back only to hold something, and goes again if it ends up holding nothing. */
    final Set<Knot> raised = new LinkedHashSet<>();

    /** What has been inserted or brought back. */
    final Set<Knot> arrived = new LinkedHashSet<>();

    private int followed;

    /** A place beside a piece, or at a strand's start. It holds while pieces are added, divided and moved elsewhere. */
    record Place(Strand start, @Nullable Piece piece, boolean isBefore) {
        static Place before(Piece piece) {
            return new Place(piece.strand(), piece, true);
        }

        static Place after(Piece piece) {
            return new Place(piece.strand(), piece, false);
        }

        static Place first(Strand strand) {
            boolean headed = strand.size() > 0 && strand.get(0).isHead() && strand.get(0).died == 0;
            return headed ? after(strand.get(0)) : new Place(strand, null, false);
        }

        Strand strand() {
            return piece == null ? start : piece.strand();
        }

        int rank() {
            return piece == null ? 0 : piece.rank() + (isBefore ? 0 : 1);
        }

        int offset() {
            return piece == null ? 0 : piece.offset() + (isBefore ? 0 : piece.ownWeight());
        }
    }

    /** {@code since} leads from the first document to the transaction's present one. */
    Present(Transaction transaction, Document first, List<Linked> since) {
        this.transaction = transaction;
        this.weave = new Weave(first);
        for (int i = 0; i < since.size(); i++) {
            Headroom.step(i);
            weave.follow(since.get(i));
        }
        this.followed = transaction.operationCount();
    }

    /** Follows what has been done to the transaction directly. */
    void catchUp() {
        transaction.linked(followed).forEach(weave::follow);
        followed = transaction.operationCount();
    }

    void apply(Operation operation) {
        apply(operation, Link.NONE, null);
    }

    /** The operation's blocks must be {@linkplain #open open} if it changes their content. */
    void apply(Operation operation, Link link, Weave.@Nullable Birth birth) {
        transaction.apply(operation, link);
        weave.follow(new Linked(operation, link), birth);
        followed++;
    }

    /** Makes a live knot's block ready for edits. */
    void open(Knot knot) {
        transaction.open(knot.blockId());
        catchUp();
    }

    Element element(Knot knot) {
        return transaction.block(knot.blockId()).get(knot.path());
    }

    /** The graves that say where a place is, for the next operation. */
    List<Link.Grave> describe(Place place) {
        return Pieces.describe(place.strand(), place.rank(), weave.now + 1);
    }

    /** The link for the next operation, which inserts at a place, and may restore a piece. */
    Link link(Place place, @Nullable Piece restored) {

        List<Link.Grave> after = describe(place);
        boolean amongLive =
                after.isEmpty() && place.rank() > 0 && place.strand().get(place.rank() - 1).died == 0;
        return Link.inserting(
                restored == null ? null : new Link.Grave(weave.now + 1 - restored.died, restored.graveOffset),
                amongLive ? null : after);
    }

    /** Brings back a knot that has been removed, with the shape that it had and without its content, and opens its block. */
    void raise(Knot knot) {
        Knot parent = knot.parent();
        if (!knot.isAlive() && parent != null) {
            raise(parent);
        }
        if (!knot.isAlive()) {
            raise(knot, Place.before(knot.slot()));
        }
        open(knot);
    }

    /** As {@link #raise(Knot)}, for a line that is to take text. One that had become void comes back as a paragraph. */
    void raiseForText(Knot line) {
        boolean wasGone = !line.isAlive();
        raise(line);
        if (wasGone && line.isAlive() && transaction.types().isVoid(line.element())) {
            apply(new Operation.UpdateElement(
                    line.blockId(),
                    line.path(),
                    element(line),
                    Block.paragraph("").root().withId(line.element().id())));
        }
    }

    /** As {@link #raise(Knot)}, for a removed knot and a place in a live parent. */
    void raise(Knot knot, Place place) {
        Block block = knot.block;
        if (block != null && transaction.document().indexOf(block.id()) >= 0) {
            throw Conflicts.of("another block has taken the id \"" + block.id() + "\"");
        }
        Object skeleton = block == null
                ? skeleton(knot.element())
                : Projection.editable(block).mapValue(this::skeleton);
        Piece former = place.isBefore() && requireNonNull(place.piece()).knot == knot ? place.piece() : knot.slot();
        insert(skeleton, place, link(place, former), new Weave.Birth(requireNonNull(former).span, knot));
        raised.add(knot);
    }

    private Element skeleton(Element element) {
        if (element.holdsText()) {
            return element.withChildren(Inlines.EMPTY);
        }
        List<Element> kept = element.elements().stream()
                .filter(child -> !transaction.types().isVoid(child))
                .toList();
        return element.withChildren(
                kept.isEmpty()
                        ? List.of(Block.paragraph("").root())
                        : kept.stream().map(this::skeleton).toList());
    }

    /** Inserts a block or an element. */
    void insert(Object content, Place place, Link link, Weave.Birth birth) {
        Knot parent = place.strand().owner;
        int offset = place.offset();
        if (parent == null) {
            apply(new Operation.InsertBlock(place.offset(), (Block) content), link, birth);
            transaction.touch(((Block) content).id());
        } else {
            apply(
                    new Operation.InsertElement(
                            parent.blockId(), parent.path().child(place.offset()), (Element) content),
                    link,
                    birth);
        }
        arrived.add(requireNonNull(place.strand().holding(offset).knot));
    }

    /** What the sender has put in on purpose stays, and if it is void so does all that was raised around it. */
    void keep(Knot knot, Object content) {
        raised.remove(knot);
        if (content instanceof Element element && transaction.types().isVoid(element)) {
            for (Knot around = knot.parent(); around != null; around = around.parent()) {
                raised.remove(around);
            }
        }
    }

    void remove(Knot knot) {
        if (knot.block == null) {
            open(knot);
            apply(new Operation.RemoveElement(knot.blockId(), knot.path(), element(knot)));
        } else {
            apply(new Operation.DeleteBlock(knot.slot().offset(), transaction.block(knot.blockId())));
        }
    }

    /**
     * Moves a live knot to a place in a live parent of the same block. {@code span} names its new place, or one that it
     * has had.
     */
    void move(Knot knot, Place place, @Nullable Span span) {
        Piece slot = knot.slot();
        boolean inPlace = slot.strand() == place.strand()
                && (place.offset() == slot.offset() || place.offset() == slot.offset() + 1);
        if (inPlace || (knot.block == null && slot.strand().length() == 1) || isWithin(place.strand().owner, knot)) {
            return;
        }
        Piece former = span == null
                ? null
                : weave.find(span).stream()
                        .filter(piece -> !piece.alive)
                        .findFirst()
                        .orElse(null);
        var birth = new Weave.Birth(span == null ? slot.span : span, knot);
        if (knot.block != null) {
            int to = place.offset() - (place.offset() > slot.offset() ? 1 : 0);
            apply(new Operation.MoveBlock(knot.blockId(), slot.offset(), to), link(place, former), birth);
        } else {
            Element element = element(knot);
            remove(knot);
            insert(element, place, link(place, former), birth);
        }
    }

    private static boolean isWithin(@Nullable Knot inner, Knot outer) {
        return inner != null && (inner == outer || isWithin(inner.parent(), outer));
    }
}
