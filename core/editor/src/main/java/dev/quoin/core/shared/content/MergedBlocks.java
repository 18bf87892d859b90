package dev.quoin.core.shared.content;

import static dev.quoin.core.shared.content.Pairing.NONE;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Puts kept and new blocks in a row, and gives back the depths and the blocks that an export could not show. */
final class MergedBlocks {
    /** A block in the row, with the depth that the markup gave it. */
    private record Placed(Block block, int givenDepth) {}

    private final List<Block> stored;
    private final String[] parentTypes;
    private final int[] places;
    private final List<Block> row = new ArrayList<>();
    private final Deque<Placed> givenParents = new ArrayDeque<>();
    private final Deque<Block> parents = new ArrayDeque<>();

    MergedBlocks(List<Block> stored) {
        this.stored = stored;
        this.parentTypes = new String[stored.size()];
        this.places = new int[stored.size()];
        Arrays.fill(places, NONE);
        Deque<Block> open = new ArrayDeque<>();
        for (int i = 0; i < stored.size(); i++) {
            parentTypes[i] = parentType(open, stored.get(i).depth());
            open.addFirst(stored.get(i));
        }
    }

    void addNew(Block block, int givenDepth) {
        add(block.withDepth(depthFor(givenDepth)), givenDepth);
    }

    /** A block that lay deeper than its export showed still does, if it is under the same kind of block. */
    void addKept(int storedIndex, Block block, int givenDepth, boolean asExported) {
        int depth = depthFor(givenDepth);
        int own = stored.get(storedIndex).depth();
        boolean deeper = asExported && own > depth && parentType(parents, own).equals(parentTypes[storedIndex]);
        places[storedIndex] = row.size();
        add(block.withDepth(deeper ? own : depth), givenDepth);
    }

    /** The row, with each run of blocks that export as nothing beside a neighbour of theirs, if one has stayed. */
    Document withUnseen(IntPredicate unseen) {
        if (row.isEmpty() && IntStream.range(0, stored.size()).allMatch(unseen)) {
            return Document.of(stored);
        }
        Map<Integer, List<Block>> before = new HashMap<>();
        for (int start = 0, end = 0; start < stored.size(); start = ++end) {
            while (end < stored.size() && unseen.test(end)) {
                end++;
            }
            int afterPrevious = start == 0 || places[start - 1] == NONE ? NONE : places[start - 1] + 1;
            int next = end == stored.size() ? NONE : places[end];
            int place = next == NONE ? afterPrevious : next;
            if (start < end && place != NONE) {
                boolean intact = place == (start == 0 ? 0 : afterPrevious)
                        && place == (end == stored.size() ? row.size() : next);
                // Elsewhere they take the depth of what follows, so that it keeps its parent.
                int depth = place < row.size() ? row.get(place).depth() : 0;
                List<Block> run = before.computeIfAbsent(place, unused -> new ArrayList<>());
                stored.subList(start, end).forEach(block -> run.add(intact ? block : block.withDepth(depth)));
            }
        }
        List<Block> all = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            all.addAll(before.getOrDefault(i, List.of()));
            all.add(row.get(i));
        }
        all.addAll(before.getOrDefault(row.size(), List.of()));
        return Document.of(all);
    }

    /** As far under its parent as the markup says, wherever that parent has ended up. */
    private int depthFor(int givenDepth) {
        while (!givenParents.isEmpty() && givenParents.getFirst().givenDepth() >= givenDepth) {
            givenParents.removeFirst();
        }
        Placed parent = givenParents.peekFirst();
        return parent == null ? givenDepth : parent.block().depth() + givenDepth - parent.givenDepth();
    }

    private void add(Block block, int givenDepth) {
        row.add(block);
        givenParents.addFirst(new Placed(block, givenDepth));
        parentType(parents, block.depth());
        parents.addFirst(block);
    }

    /** Closes the blocks that are no parent of one at this depth, and gives the type of the one that is, if any. */
    private static String parentType(Deque<Block> open, int depth) {
        while (!open.isEmpty() && open.getFirst().depth() >= depth) {
            open.removeFirst();
        }
        return open.isEmpty() ? "" : open.getFirst().type();
    }
}
