package dev.quoin.api.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A persistent sorted map from longs that also finds entries by rank. It is a B-tree, since in a large document the
 * cost of an edit is that of reaching cold memory, and wide nodes need few reaches.
 *
 * <p>Nodes that shrink are dropped once empty, and never joined: the height stays that of the largest size it had.
 */
final class RankedTree<V> {
    private static final int WIDEST = 32;
    private static final int BUILT_WIDTH = 24;

    /** In a leaf, each value's key. In a branch, each child's lowest key. */
    private final long[] keys;

    /** Values, or children. */
    private final Object[] items;

    /** In a branch, the number of entries up to the end of each child. A leaf has none. */
    private final int @Nullable [] ends;

    private RankedTree(long[] keys, Object[] items, int @Nullable [] ends) {
        this.keys = keys;
        this.items = items;
        this.ends = ends;
    }

    /** The keys ascend. */
    static <V> RankedTree<V> of(long[] keys, List<V> values) {
        List<RankedTree<V>> level = new ArrayList<>();
        for (int from = 0; from == 0 || from < keys.length; from += BUILT_WIDTH) {
            int to = Math.min(keys.length, from + BUILT_WIDTH);
            level.add(new RankedTree<>(
                    Arrays.copyOfRange(keys, from, to), values.subList(from, to).toArray(), null));
        }
        while (level.size() > 1) {
            List<RankedTree<V>> parents = new ArrayList<>();
            for (int from = 0; from < level.size(); from += BUILT_WIDTH) {
                parents.add(branch(level.subList(from, Math.min(level.size(), from + BUILT_WIDTH))
                        .toArray()));
            }
            level = parents;
        }
        return level.get(0);
    }

    int size() {
        return ends == null ? keys.length : ends[ends.length - 1];
    }

    @Nullable
    V get(long key) {
        int slot = slotOf(key);
        if (ends != null) {
            return child(slot).get(key);
        }
        return holds(slot, key) ? value(slot) : null;
    }

    /** The rank of a key that is present. */
    int rank(long key) {
        int slot = slotOf(key);
        return ends == null ? slot : start(slot) + child(slot).rank(key);
    }

    V valueAt(int rank) {
        int slot = slotAt(rank);
        return ends == null ? value(slot) : child(slot).valueAt(rank - start(slot));
    }

    long keyAt(int rank) {
        int slot = slotAt(rank);
        return ends == null ? keys[slot] : child(slot).keyAt(rank - start(slot));
    }

    void forEach(ObjLongConsumer<V> action) {
        for (int slot = 0; slot < items.length; slot++) {
            if (ends == null) {
                action.accept(value(slot), keys[slot]);
            } else {
                child(slot).forEach(action);
            }
        }
    }

    RankedTree<V> put(long key, V value) {
        RankedTree<V> grown = with(key, value);
        return grown.items.length > WIDEST ? branch(grown.halves()) : grown;
    }

    /** Without a key that is present. */
    RankedTree<V> remove(long key) {
        int slot = slotOf(key);
        if (ends == null) {
            return new RankedTree<>(spliced(keys, slot, 1), spliced(items, slot, 1), null);
        }
        RankedTree<V> child = child(slot).remove(key);
        if (child.size() > 0) {
            return withChild(slot, child);
        }
        return items.length == 1 ? child : branch(spliced(items, slot, 1));
    }

    /** The result may be one item too wide, for its parent to split. */
    private RankedTree<V> with(long key, V value) {
        int slot = slotOf(key);
        if (ends != null) {
            RankedTree<V> child = child(slot).with(key, value);
            return child.items.length > WIDEST
                    ? branch(spliced(items, slot, 1, child.halves()))
                    : withChild(slot, child);
        }
        if (holds(slot, key)) {
            return new RankedTree<>(keys, spliced(items, slot, 1, value), null);
        }
        int at = slot < keys.length && keys[slot] < key ? slot + 1 : slot;
        return new RankedTree<>(spliced(keys, at, 0, key), spliced(items, at, 0, value), null);
    }

    /** Touches no other child, and shares the arrays that do not change. */
    private RankedTree<V> withChild(int slot, RankedTree<V> child) {
        int[] newEnds = requireNonNull(ends);
        int growth = child.size() - (newEnds[slot] - start(slot));
        if (growth != 0) {
            newEnds = newEnds.clone();
            for (int i = slot; i < newEnds.length; i++) {
                newEnds[i] += growth;
            }
        }
        Object[] children = items.clone();
        children[slot] = child;
        return new RankedTree<>(
                keys[slot] == child.keys[0] ? keys : spliced(keys, slot, 1, child.keys[0]), children, newEnds);
    }

    private static <V> RankedTree<V> branch(Object[] children) {
        long[] keys = new long[children.length];
        int[] ends = new int[children.length];
        for (int i = 0; i < children.length; i++) {
            RankedTree<?> child = (RankedTree<?>) children[i];
            keys[i] = child.keys[0];
            ends[i] = child.size() + (i == 0 ? 0 : ends[i - 1]);
        }
        return new RankedTree<>(keys, children, ends);
    }

    private Object[] halves() {
        return new Object[] {part(0, items.length / 2), part(items.length / 2, items.length)};
    }

    private RankedTree<V> part(int from, int to) {
        Object[] some = Arrays.copyOfRange(items, from, to);
        return ends == null ? new RankedTree<>(Arrays.copyOfRange(keys, from, to), some, null) : branch(some);
    }

    /** The last slot whose key is not above this one, or else the first. */
    private int slotOf(long key) {
        int slot = 0;
        while (slot + 1 < keys.length && keys[slot + 1] <= key) {
            slot++;
        }
        return slot;
    }

    private int slotAt(int rank) {
        if (ends == null) {
            return rank;
        }
        int slot = 0;
        while (ends[slot] <= rank) {
            slot++;
        }
        return slot;
    }

    private boolean holds(int slot, long key) {
        return slot < keys.length && keys[slot] == key;
    }

    private int start(int slot) {
        return slot == 0 ? 0 : requireNonNull(ends)[slot - 1];
    }

    @SuppressWarnings("unchecked")
    private V value(int slot) {
        return (V) items[slot];
    }

    @SuppressWarnings("unchecked")
    private RankedTree<V> child(int slot) {
        return (RankedTree<V>) items[slot];
    }

    private static long[] spliced(long[] all, int at, int removed, long... inserted) {
        long[] result = Arrays.copyOf(all, all.length - removed + inserted.length);
        System.arraycopy(all, at + removed, result, at + inserted.length, all.length - at - removed);
        System.arraycopy(inserted, 0, result, at, inserted.length);
        return result;
    }

    private static Object[] spliced(Object[] all, int at, int removed, Object... inserted) {
        Object[] result = Arrays.copyOf(all, all.length - removed + inserted.length);
        System.arraycopy(all, at + removed, result, at + inserted.length, all.length - at - removed);
        System.arraycopy(inserted, 0, result, at, inserted.length);
        return result;
    }
}
