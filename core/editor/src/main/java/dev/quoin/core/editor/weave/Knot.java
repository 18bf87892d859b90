package dev.quoin.core.editor.weave;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A block or a block-level element in a weave. One that is removed and inserted again is the same knot. */
public final class Knot {
    public final Key key;
    public final boolean isLine;

    /** Its text, or the places of its children. */
    public final Strand strand = new Strand(this);

    /** Its text at each of its removals. */
    final List<Piece.Remains> remains = new ArrayList<>(0);

    /** Its present or last place. */
    @Nullable
    Piece slot;

    /** For an element: all but its children as it is now, and its children as they were when it last came or went. */
    @Nullable
    public Element element;

    /** For a block: as it was when it last came or went. */
    @Nullable
    public Block block;

    /** The last text that it has had in its props. */
    public String spelt = "";

    /** The number of the operation that last removed it, or 0. */
    public int died;

    /** The knot whose text it took the end of. */
    @Nullable
    public Knot splitFrom;

    Knot(Key key, boolean isLine) {
        this.key = key;
        this.isLine = isLine;
    }

    public String blockId() {
        return key.blockId();
    }

    public Piece slot() {
        return requireNonNull(slot);
    }

    public Element element() {
        return requireNonNull(element);
    }

    public boolean isAlive() {
        return slot().alive;
    }

    /** Null for a block. */
    @Nullable
    public Knot parent() {
        return slot().strand().owner;
    }

    /** The block for a root element, and otherwise the knot itself: what comes and goes when a line is split or merged. */
    public Knot unit() {
        Knot parent = parent();
        return parent != null && parent.block != null ? parent : this;
    }

    /** Whether it comes straight after another. */
    public boolean follows(Knot earlier) {
        return slot().strand() == earlier.slot().strand()
                && slot().offset() == earlier.slot().offset() + 1;
    }

    public boolean precedes(Knot later) {
        return slot().strand() == later.slot().strand()
                && slot().offset() < later.slot().offset();
    }

    /** Itself or its latest root, if that is a line. */
    @Nullable
    public Knot firstLine() {
        Knot root = block == null
                ? this
                : strand.pieces(0, strand.size()).stream()
                        .map(piece -> requireNonNull(piece.knot))
                        .max(Comparator.comparingInt(knot -> knot.isAlive() ? Integer.MAX_VALUE : knot.died))
                        .orElseThrow();
        return root.isLine ? root : null;
    }

    /** The last line in a live knot. */
    public Knot lastLine() {
        return isLine
                ? this
                : requireNonNull(strand.holding(strand.length() - 1).knot).lastLine();
    }

    public List<Knot> children() {
        return isLine
                ? List.of()
                : strand.live().stream()
                        .map(piece -> requireNonNull(piece.knot))
                        .toList();
    }

    public boolean holdsText() {
        return isLine ? strand.length() > 0 : children().stream().anyMatch(Knot::holdsText);
    }

    public NodePath path() {
        Knot parent = parent();
        return parent == null ? NodePath.TOP : parent.path().child(slot().offset());
    }

    public Point point(int offset) {
        return new Point(blockId(), path(), offset);
    }
}
