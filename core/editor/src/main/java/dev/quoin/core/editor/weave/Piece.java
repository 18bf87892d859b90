package dev.quoin.core.editor.weave;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Span} in its {@link Strand}. One that is deleted stays there, so that places beside it keep their meaning.
 *
 * <p>A line begins with a <i>head</i>, a piece that never counts. It goes along when all of the line's text moves, and
 * so marks where two merged lines meet.
 */
public final class Piece {
    public Span span;
    public boolean alive;

    /** The number of the operation that deleted it, or that took this head out of its line; or 0. */
    public int died;

    /** Its offset in all that went then. */
    public int graveOffset;

    /** What a conversion took out with it, which the opposite conversion brings back. */
    @Nullable
    public Remains converted;

    /** The element or block whose place this is. */
    @Nullable
    public Knot knot;

    // Its node in the strand's tree.
    final int priority = ThreadLocalRandom.current().nextInt();

    @Nullable
    Piece left;

    @Nullable
    Piece right;

    @Nullable
    Piece up;

    @Nullable
    Strand rootOf;

    int count = 1;
    int weight;

    /** Text as it was when it went. */
    record Remains(String units, List<Span> spans) {}

    Piece(Span span) {
        this.span = span;
        this.alive = !isHead();
        this.weight = ownWeight();
    }

    public boolean isHead() {
        return span.start() < 0;
    }

    public int ownWeight() {
        return alive ? span.length() : 0;
    }

    void setAlive(boolean now) {
        alive = now;
        died = now ? 0 : died;
        reweigh();
    }

    void reweigh() {
        for (Piece node = this; node != null; node = node.up) {
            node.sum();
        }
    }

    void sum() {
        count = 1 + count(left) + count(right);
        weight = ownWeight() + weight(left) + weight(right);
    }

    static int count(@Nullable Piece node) {
        return node == null ? 0 : node.count;
    }

    static int weight(@Nullable Piece node) {
        return node == null ? 0 : node.weight;
    }

    public Strand strand() {
        Piece node = this;
        while (node.up != null) {
            node = node.up;
        }
        return requireNonNull(node.rootOf);
    }

    /** How many pieces come before it. */
    public int rank() {
        int rank = count(left);
        for (Piece node = this; node.up != null; node = node.up) {
            rank += node.up.right == node ? count(node.up.left) + 1 : 0;
        }
        return rank;
    }

    /** How many live units come before it. */
    public int offset() {
        int offset = weight(left);
        for (Piece node = this; node.up != null; node = node.up) {
            offset += node.up.right == node ? weight(node.up.left) + node.up.ownWeight() : 0;
        }
        return offset;
    }
}
