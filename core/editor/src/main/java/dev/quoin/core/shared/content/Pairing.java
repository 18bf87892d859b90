package dev.quoin.core.shared.content;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the items of an old list with equal ones in a new list, in any order. Items that occur once in each are paired
 * first, and they decide among the repeated ones beside them, as in Heckel's diff.
 */
final class Pairing {
    static final int NONE = -1;

    private final int[] oldOf;
    private final int[] newOf;

    Pairing(int oldSize, int newSize) {
        oldOf = new int[newSize];
        newOf = new int[oldSize];
        Arrays.fill(oldOf, NONE);
        Arrays.fill(newOf, NONE);
    }

    int oldOf(int newIndex) {
        return oldOf[newIndex];
    }

    int newOf(int oldIndex) {
        return newOf[oldIndex];
    }

    /** Pairs those that are still free and have equal keys. One with no key stays free. */
    Pairing by(IntFunction<@Nullable Object> oldKey, IntFunction<@Nullable Object> newKey) {
        Map<Object, NavigableSet<Integer>> olds = new HashMap<>();
        for (int i = 0; i < newOf.length; i++) {
            Object key = newOf[i] == NONE ? oldKey.apply(i) : null;
            if (key != null) {
                olds.computeIfAbsent(key, unused -> new TreeSet<>()).add(i);
            }
        }
        Map<Object, Equals> byKey = new HashMap<>();
        Equals[] candidates = new Equals[oldOf.length];
        for (int i = 0; i < oldOf.length; i++) {
            Object key = oldOf[i] == NONE ? newKey.apply(i) : null;
            candidates[i] = byKey.computeIfAbsent(key, unused -> new Equals(olds.getOrDefault(key, new TreeSet<>())));
            candidates[i].wanted++;
        }
        pair(candidates);
        return this;
    }

    private void pair(Equals[] candidates) {
        int last = candidates.length - 1;
        for (int i = 0; i <= last; i++) {
            if (candidates[i].wanted == 1 && candidates[i].free.size() == 1) {
                take(i, candidates[i].free.first(), candidates[i]);
            }
        }
        for (int i = 0; i <= last; i++) {
            if (i == 0 || oldOf[i - 1] != NONE) {
                take(i, i == 0 ? 0 : oldOf[i - 1] + 1, candidates[i]);
            }
        }
        for (int i = last; i >= 0; i--) {
            if (i == last || oldOf[i + 1] != NONE) {
                take(i, (i == last ? newOf.length : oldOf[i + 1]) - 1, candidates[i]);
            }
        }
        int reached = 0;
        for (int i = 0; i <= last; i++) {
            NavigableSet<Integer> free = candidates[i].free;
            if (!free.isEmpty()) {
                take(i, requireNonNullElse(free.ceiling(reached), free.first()), candidates[i]);
            }
            reached = oldOf[i] == NONE ? reached : oldOf[i];
        }
    }

    private void take(int newIndex, int oldIndex, Equals candidates) {
        if (oldOf[newIndex] == NONE && candidates.free.remove(oldIndex)) {
            oldOf[newIndex] = oldIndex;
            newOf[oldIndex] = newIndex;
        }
    }

    /** The old items of one key that are still free, and how many new ones have that key. */
    private static final class Equals {
        final NavigableSet<Integer> free;
        int wanted;

        Equals(NavigableSet<Integer> free) {
            this.free = free;
        }
    }
}
