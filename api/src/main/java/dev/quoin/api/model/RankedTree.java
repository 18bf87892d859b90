package dev.quoin.api.model;

import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A persistent sorted map that also finds entries by rank: a weight-balanced tree, with null as the empty one. */
final class RankedTree<K extends Comparable<K>, V> {
    private static final int DELTA = 3;
    private static final int RATIO = 2;

    final K key;
    final V value;
    private final @Nullable RankedTree<K, V> left;
    private final @Nullable RankedTree<K, V> right;
    private final int size;

    private RankedTree(K key, V value, @Nullable RankedTree<K, V> left, @Nullable RankedTree<K, V> right) {
        this.key = key;
        this.value = value;
        this.left = left;
        this.right = right;
        this.size = size(left) + size(right) + 1;
    }

    /** Builds from entries {@code from} up to {@code to}, whose keys ascend. */
    static <K extends Comparable<K>, V> @Nullable RankedTree<K, V> build(
            int from, int to, IntFunction<K> keys, IntFunction<V> values) {
        if (from >= to) {
            return null;
        }
        int middle = (from + to) >>> 1;
        return new RankedTree<>(
                keys.apply(middle),
                values.apply(middle),
                build(from, middle, keys, values),
                build(middle + 1, to, keys, values));
    }

    static int size(@Nullable RankedTree<?, ?> tree) {
        return tree == null ? 0 : tree.size;
    }

    static <K extends Comparable<K>, V> @Nullable V get(@Nullable RankedTree<K, V> tree, K key) {
        while (tree != null) {
            int order = key.compareTo(tree.key);
            if (order == 0) {
                return tree.value;
            }
            tree = order < 0 ? tree.left : tree.right;
        }
        return null;
    }

    /** The number of keys below {@code key}. */
    static <K extends Comparable<K>, V> int rank(@Nullable RankedTree<K, V> tree, K key) {
        int rank = 0;
        while (tree != null) {
            boolean after = key.compareTo(tree.key) > 0;
            rank += after ? size(tree.left) + 1 : 0;
            tree = after ? tree.right : tree.left;
        }
        return rank;
    }

    static <K extends Comparable<K>, V> RankedTree<K, V> at(@Nullable RankedTree<K, V> tree, int rank) {
        while (tree != null) {
            int before = size(tree.left);
            if (rank == before) {
                return tree;
            }
            tree = rank < before ? tree.left : tree.right;
            rank = rank < before ? rank : rank - before - 1;
        }
        throw new IndexOutOfBoundsException();
    }

    static <K extends Comparable<K>, V> RankedTree<K, V> put(@Nullable RankedTree<K, V> tree, K key, V value) {
        if (tree == null) {
            return new RankedTree<>(key, value, null, null);
        }
        int order = key.compareTo(tree.key);
        if (order == 0) {
            return new RankedTree<>(key, value, tree.left, tree.right);
        }
        return order < 0
                ? tree.balance(put(tree.left, key, value), tree.right)
                : tree.balance(tree.left, put(tree.right, key, value));
    }

    static <K extends Comparable<K>, V> @Nullable RankedTree<K, V> remove(@Nullable RankedTree<K, V> tree, K key) {
        if (tree == null) {
            return null;
        }
        int order = key.compareTo(tree.key);
        if (order != 0) {
            return order < 0
                    ? tree.balance(remove(tree.left, key), tree.right)
                    : tree.balance(tree.left, remove(tree.right, key));
        }
        if (tree.right == null) {
            return tree.left;
        }
        RankedTree<K, V> successor = at(tree.right, 0);
        return successor.balance(tree.left, remove(tree.right, successor.key));
    }

    static <K extends Comparable<K>, V> void forEach(@Nullable RankedTree<K, V> tree, BiConsumer<K, V> action) {
        if (tree != null) {
            forEach(tree.left, action);
            action.accept(tree.key, tree.value);
            forEach(tree.right, action);
        }
    }

    private RankedTree<K, V> balance(@Nullable RankedTree<K, V> low, @Nullable RankedTree<K, V> high) {
        if (high != null && weight(high) > DELTA * weight(low)) {
            RankedTree<K, V> inner = high.left;
            return inner == null || weight(inner) < RATIO * weight(high.right)
                    ? high.between(between(low, inner), high.right)
                    : inner.between(between(low, inner.left), high.between(inner.right, high.right));
        }
        if (low != null && weight(low) > DELTA * weight(high)) {
            RankedTree<K, V> inner = low.right;
            return inner == null || weight(inner) < RATIO * weight(low.left)
                    ? low.between(low.left, between(inner, high))
                    : inner.between(low.between(low.left, inner.left), between(inner.right, high));
        }
        return between(low, high);
    }

    private RankedTree<K, V> between(@Nullable RankedTree<K, V> low, @Nullable RankedTree<K, V> high) {
        return new RankedTree<>(key, value, low, high);
    }

    private static int weight(@Nullable RankedTree<?, ?> tree) {
        return size(tree) + 1;
    }
}
