package dev.quoin.api.model;

import static dev.quoin.api.QuoinException.invalid;

import java.util.ArrayList;
import java.util.List;

/**
 * The way to a node within a block: {@code NodePath.of(0, 2)} is the third child of the root element.
 *
 * @param indexes a child index for each level
 */
public record NodePath(List<Integer> indexes) implements Comparable<NodePath> {
    /** The block itself, as the parent of its top-level elements. */
    public static final NodePath TOP = of();

    /** The block's root element. */
    public static final NodePath ROOT = of(0);

    public NodePath {
        indexes = List.copyOf(indexes);
        for (int index : indexes) {
            if (index < 0) {
                throw invalid("the path " + indexes + " has a negative index");
            }
        }
    }

    public static NodePath of(Integer... indexes) {
        return new NodePath(List.of(indexes));
    }

    public int length() {
        return indexes.size();
    }

    public boolean isTop() {
        return indexes.isEmpty();
    }

    public int get(int level) {
        return indexes.get(level);
    }

    public int last() {
        return get(parent().length());
    }

    public NodePath parent() {
        if (isTop()) {
            throw invalid("the path [] names no element");
        }
        return new NodePath(indexes.subList(0, length() - 1));
    }

    public NodePath child(int index) {
        List<Integer> longer = new ArrayList<>(indexes);
        longer.add(index);
        return new NodePath(longer);
    }

    /** The path of the following sibling. */
    public NodePath next() {
        return parent().child(last() + 1);
    }

    /** Whether this is {@code ancestor} or lies inside it. */
    public boolean startsWith(NodePath ancestor) {
        return length() >= ancestor.length()
                && indexes.subList(0, ancestor.length()).equals(ancestor.indexes);
    }

    /** This path after a node was inserted (+1) or removed (-1) at {@code at}. */
    NodePath shift(NodePath at, int by) {
        int level = at.length() - 1;
        if (length() <= level || !startsWith(at.parent()) || get(level) < at.last()) {
            return this;
        }
        List<Integer> shifted = new ArrayList<>(indexes);
        shifted.set(level, get(level) + by);
        return new NodePath(shifted);
    }

    /** Document order. */
    @Override
    public int compareTo(NodePath other) {
        for (int level = 0; level < Math.min(length(), other.length()); level++) {
            if (get(level) != other.get(level)) {
                return Integer.compare(get(level), other.get(level));
            }
        }
        return Integer.compare(length(), other.length());
    }

    @Override
    public String toString() {
        return indexes.toString();
    }
}
