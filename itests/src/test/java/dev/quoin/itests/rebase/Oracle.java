package dev.quoin.itests.rebase;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** Says what is wrong with the result of a batch, from pages alone. It uses no code of Quoin's. */
final class Oracle {
    private record Effect(Set<Character> added, Set<Character> removed) {
        static Effect of(Page before, Page after) {
            return new Effect(minus(after, before), minus(before, after));
        }

        private static Set<Character> minus(Page some, Page others) {
            Set<Character> rest = new TreeSet<>(some.letters.keySet());
            rest.removeAll(others.letters.keySet());
            return rest;
        }
    }

    final List<String> faults = new ArrayList<>();

    /** Whether nobody moves anything, so that two letters that were ever seen in one order stay in it. */
    private final boolean orderLasts;

    /** Whether nobody merges cells or converts blocks, so that two letters stay in the same cell, row or column, or apart. */
    private final boolean cellsLast;

    private final Map<String, Boolean> seen = new HashMap<>();
    private final Map<String, Deque<Effect>> stacks = new HashMap<>();

    Oracle(boolean orderLasts, boolean cellsLast) {
        this.orderLasts = orderLasts;
        this.cellsLast = cellsLast;
    }

    /** A sender made {@code mine} of {@code base}, and the server then made {@code after} of {@code before}. */
    void edit(String client, Page base, Page mine, Page before, Page after, boolean stored) {
        look(mine);
        expect(before, Effect.of(base, mine), after);
        after.letters.forEach((letter, now) -> {
            Page.Letter was = base.letters.get(letter);
            Page.Letter wanted = mine.letters.get(letter);
            boolean changed = wanted != null && (was == null || was.bold() != wanted.bold());
            Page.Letter model = changed ? wanted : before.letters.get(letter);
            check(model == null || model.bold() == now.bold(), letter + " has the wrong mark");
        });
        forPairs(after, (first, second) -> {
            boolean typedBeside = mine.lines == base.lines
                    && inOneLine(mine, second, first)
                    && adjoin(mine, second, first)
                    && isNew(first, base);
            check(!typedBeside || !inOneLine(after, first, second), first + " and " + second + " have changed places");
        });
        if (stored) {
            stack(client, "undo").push(Effect.of(before, after));
            stack(client, "redo").clear();
        }
    }

    private static boolean isNew(char letter, Page base) {
        return !base.letters.containsKey(letter);
    }

    private static boolean adjoin(Page page, char left, char right) {
        return page.letters.get(left).order() + 1 == page.letters.get(right).order();
    }

    private static boolean inOneLine(Page page, char left, char right) {
        Page.Letter one = page.letters.get(left);
        Page.Letter other = page.letters.get(right);
        return one != null && other != null && one.line() == other.line() && one.order() < other.order();
    }

    /** An undo or a redo has taken back so many steps, all but the last of which had nothing left; or all, with 0. */
    void takeBack(String client, String which, int steps, Page before, Page after) {
        Deque<Effect> stack = stack(client, which);
        for (int left = steps == 0 ? stack.size() : steps; left > 0; left--) {
            Effect effect = stack.pop();
            expect(
                    before,
                    new Effect(/* added= */ effect.removed, /* removed= */ effect.added),
                    left == 1 ? after : before);
        }
        if (steps > 0) {
            stack(client, which.equals("undo") ? "redo" : "undo").push(Effect.of(before, after));
        }
    }

    void unchanged(Page before, Page after) {
        expect(before, new Effect(Set.of(), Set.of()), after);
    }

    private void expect(Page before, Effect effect, Page after) {
        Set<Character> expected = new TreeSet<>(before.letters.keySet());
        expected.removeAll(effect.removed);
        expected.addAll(effect.added);
        expected.forEach(letter -> check(after.letters.containsKey(letter), letter + " is lost"));
        after.letters.keySet().forEach(letter -> check(expected.contains(letter), letter + " should be gone"));
        forPairs(
                after,
                (first, second) -> check(
                        !orderLasts
                                || !before.letters.keySet().containsAll(List.of(first, second))
                                || before.letters.get(first).order()
                                        < before.letters.get(second).order(),
                        first + " has jumped over " + second));
        look(after);
    }

    /** Holds a page to all that anyone has seen so far. */
    void look(Page page) {
        faults.addAll(page.faults);
        forPairs(page, (first, second) -> {
            Page.Letter one = page.letters.get(first);
            Page.Letter other = page.letters.get(second);
            if (orderLasts && (one.line() == other.line() || seen.containsKey("order" + pair(first, second)))) {
                lasts("order", first, second, first < second);
            }
            if (cellsLast && one.home() != null && other.home() != null) {
                lasts("cell", first, second, one.home() == other.home());
            }
            if (cellsLast && one.table() != null && one.table() == other.table()) {
                lasts("row", first, second, one.row() == other.row());
                lasts("column", first, second, one.column() == other.column());
            }
        });
    }

    private void lasts(String what, char first, char second, boolean value) {
        String pair = pair(first, second);
        if (seen.computeIfAbsent(what + pair, key -> value) != value) {
            faults.add(pair + " are in the wrong " + what);
        }
    }

    private static String pair(char one, char other) {
        return one < other ? "" + one + other : "" + other + one;
    }

    private static void forPairs(Page page, BiConsumer<Character, Character> action) {
        List<Character> all = List.copyOf(page.letters.keySet());
        for (int i = 0; i < all.size(); i++) {
            for (int j = i + 1; j < all.size(); j++) {
                action.accept(all.get(i), all.get(j));
            }
        }
    }

    private Deque<Effect> stack(String client, String which) {
        return stacks.computeIfAbsent(client + which, key -> new ArrayDeque<>());
    }

    private void check(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
    }
}
