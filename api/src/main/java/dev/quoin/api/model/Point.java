package dev.quoin.api.model;

import static dev.quoin.api.QuoinException.invalid;

/**
 * A place between two characters.
 *
 * @param blockId the block
 * @param path a text element or a void element in it; never an inline element
 * @param offset the number of {@linkplain Inlines units} before the place
 */
public record Point(String blockId, NodePath path, int offset) {
    public Point {
        if (offset < 0) {
            throw invalid("the offset " + offset + " in block " + blockId + " is negative");
        }
    }

    /** A place in a block's root element. */
    public static Point of(String blockId, int offset) {
        return new Point(blockId, NodePath.ROOT, offset);
    }

    public Point at(int newOffset) {
        return new Point(blockId, path, newOffset);
    }

    public Point plus(int units) {
        return at(offset + units);
    }

    public boolean inSameElement(Point other) {
        return blockId.equals(other.blockId) && path.equals(other.path);
    }
}
