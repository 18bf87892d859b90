package dev.quoin.api.model;

/**
 * The content between two points, in either direction and across blocks.
 *
 * @param anchor where it was begun
 * @param focus where it ends, and the caret is
 */
public record Range(Point anchor, Point focus) {
    /** A caret. */
    public static Range at(Point point) {
        return new Range(point, point);
    }

    /** A stretch of a block's root element. */
    public static Range of(String blockId, int from, int to) {
        return new Range(Point.of(blockId, from), Point.of(blockId, to));
    }

    public boolean isCollapsed() {
        return anchor.equals(focus);
    }
}
