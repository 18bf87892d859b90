package dev.quoin.formats.common;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.registry.Snapshot;
import dev.quoin.core.spi.registry.Guard;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A block with the blocks nested under it, and its place in its group. */
public final class Outline {
    private final Block block;
    private final int depth;
    private final List<Outline> children = new ArrayList<>(0);
    private Element firstInGroup;
    private int indexInGroup;
    private boolean startsGroup;

    private Outline(Block block, int depth) {
        this.block = block;
        this.depth = depth;
        this.firstInGroup = block.root();
    }

    static List<Outline> of(List<Block> blocks, Snapshot snapshot) {
        List<Outline> top = new ArrayList<>();
        Deque<Outline> open = new ArrayDeque<>();
        for (Block block : blocks) {
            while (!open.isEmpty() && open.getFirst().depth >= block.depth()) {
                open.removeFirst();
            }
            List<Outline> siblings = open.isEmpty() ? top : open.getFirst().children;
            var item = new Outline(block, block.depth());
            item.startsGroup = startsGroup(snapshot, block.root());
            if (!siblings.isEmpty() && !item.startsGroup) {
                item.joinGroupOf(siblings.get(siblings.size() - 1));
            }
            siblings.add(item);
            open.addFirst(item);
        }
        return top;
    }

    /** A block as if it had no neighbours. */
    public static Outline alone(Block block, Snapshot snapshot) {
        return of(List.of(block), snapshot).get(0);
    }

    public static boolean startsGroup(Snapshot snapshot, Element root) {
        return snapshot.owner(root.type())
                .filter(plugin -> plugin.spec().groupRenderer().isPresent()
                        && snapshot.suspension(root).isEmpty())
                .flatMap(plugin -> Guard.of(plugin)
                        .attempt(
                                "startsGroup", () -> plugin.spec().startsGroup().test(root)))
                .orElse(false);
    }

    private void joinGroupOf(Outline previous) {
        if (previous.block.type().equals(block.type())) {
            firstInGroup = previous.firstInGroup;
            indexInGroup = previous.indexInGroup + 1;
        }
    }

    public Block block() {
        return block;
    }

    public int depth() {
        return depth;
    }

    public List<Outline> children() {
        return children;
    }

    public int indexInGroup() {
        return indexInGroup;
    }

    /** Whether the block itself asks for a new group. */
    public boolean startsGroup() {
        return startsGroup;
    }

    Element firstInGroup() {
        return firstInGroup;
    }
}
