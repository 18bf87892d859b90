package dev.quoin.core.editor.weave;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of pieces: a line's text, a container's children or the document's blocks. A treap, so each step takes logarithmic time. */
public final class Strand {
    /** Null for the document's blocks. */
    public final @Nullable Knot owner;

    private @Nullable Piece root;

    private record Halves(@Nullable Piece first, @Nullable Piece rest) {}

    public Strand(@Nullable Knot owner) {
        this.owner = owner;
    }

    /** The line, container or block whose content it is. */
    public Knot knot() {
        return requireNonNull(owner);
    }

    /** The number of pieces. */
    public int size() {
        return Piece.count(root);
    }

    /** The number of live units. */
    public int length() {
        return Piece.weight(root);
    }

    public Piece get(int rank) {
        Piece node = requireNonNull(root);
        for (int rest = rank; rest != Piece.count(node.left); ) {
            boolean goesLeft = rest < Piece.count(node.left);
            rest -= goesLeft ? 0 : Piece.count(node.left) + 1;
            node = requireNonNull(goesLeft ? node.left : node.right);
        }
        return node;
    }

    /** The piece that holds a live unit. */
    public Piece holding(int offset) {
        Piece node = requireNonNull(root);
        int rest = offset;
        while (rest < Piece.weight(node.left) || rest >= Piece.weight(node.left) + node.ownWeight()) {
            boolean goesLeft = rest < Piece.weight(node.left);
            rest -= goesLeft ? 0 : Piece.weight(node.left) + node.ownWeight();
            node = requireNonNull(goesLeft ? node.left : node.right);
        }
        return node;
    }

    public List<Piece> pieces(int from, int to) {
        return List.copyOf(lazily(from, to));
    }

    /** The pieces between two ranks, looked up as they are read. */
    List<Piece> lazily(int from, int to) {
        return new AbstractList<>() {
            @Override
            public Piece get(int index) {
                return Strand.this.get(from + index);
            }

            @Override
            public int size() {
                return to - from;
            }
        };
    }

    public List<Piece> live() {
        return pieces(0, size()).stream().filter(piece -> piece.alive).toList();
    }

    void insert(int rank, Piece piece) {
        Halves halves = split(root, rank);
        setRoot(join(join(halves.first, piece), halves.rest));
    }

    /** Moves the pieces from one rank up to another to a rank in another strand, or in what is left of this. */
    void move(int from, int to, Strand target, int rank) {
        Halves front = split(root, from);
        Halves back = split(front.rest, to - from);
        setRoot(join(front.first, back.rest));
        if (back.first != null) {
            target.insert(rank, back.first);
        }
    }

    private void setRoot(@Nullable Piece node) {
        root = node;
        if (node != null) {
            node.up = null;
            node.rootOf = this;
        }
    }

    private static Halves split(@Nullable Piece node, int rank) {
        if (node == null) {
            return new Halves(null, null);
        }
        if (rank <= Piece.count(node.left)) {
            Halves halves = split(node.left, rank);
            return new Halves(halves.first, link(halves.rest, node, node.right));
        }
        Halves halves = split(node.right, rank - Piece.count(node.left) - 1);
        return new Halves(link(node.left, node, halves.first), halves.rest);
    }

    private static @Nullable Piece join(@Nullable Piece first, @Nullable Piece second) {
        if (first == null || second == null) {
            return first == null ? second : first;
        }
        return first.priority > second.priority
                ? link(first.left, first, join(first.right, second))
                : link(join(first, second.left), second, second.right);
    }

    private static Piece link(@Nullable Piece left, Piece node, @Nullable Piece right) {
        node.left = left;
        node.right = right;
        if (left != null) {
            left.up = node;
        }
        if (right != null) {
            right.up = node;
        }
        node.sum();
        return node;
    }
}
