package dev.quoin.core.diff;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Operation;
import dev.quoin.core.shared.content.OrphanData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns "this block should now be that" into small operations, so that carets and others' edits hold.
 *
 * <p>Elements are followed by id: one that moves is removed and at once inserted again. Text that goes from one line
 * to another is moved. A block's {@code orphan} and {@code extra} are not compared.
 */
public final class BlockDiff {
    private final String blockId;
    private final boolean keepsOrphans;
    private final List<Operation> operations = new ArrayList<>();

    private BlockDiff(String blockId, boolean keepsOrphans) {
        this.blockId = blockId;
        this.keepsOrphans = keepsOrphans;
    }

    public static List<Operation> between(Block before, Block after) {
        return new BlockDiff(before.id(), false).compare(before, after);
    }

    /** As {@link #between}, for an {@code after} made by code that knows nothing of the orphans in what it kept. */
    public static List<Operation> keepingOrphans(Block before, Block after) {
        return new BlockDiff(before.id(), true).compare(before, after);
    }

    private List<Operation> compare(Block before, Block after) {
        if (before.depth() != after.depth()) {
            operations.add(new Operation.SetDepth(blockId, before.depth(), after.depth()));
        }
        if (!before.align().equals(after.align())) {
            operations.add(new Operation.SetAlign(
                    blockId, before.align().orElse(null), after.align().orElse(null)));
        }
        if (!before.type().equals(after.type())) {
            operations.add(new Operation.SetType(blockId, before.type(), after.type()));
        }
        if (!before.value().equals(after.value())) {
            compare(new Pairing(before, after));
        }
        return operations;
    }

    private void compare(Pairing pairing) {
        List<Twig> oldLines =
                pairing.old.stream().filter(BlockDiff::changesText).toList();
        List<Twig> newLines =
                pairing.wanted.stream().filter(BlockDiff::changesText).toList();
        var text = new TextSteps(blockId, operations);
        if (isOneLineFor(newLines, oldLines, Twig::wantedUnits, Twig::units)
                || isOneLineFor(oldLines, newLines, Twig::units, Twig::wantedUnits)) {
            newLines.forEach(line -> line.content = Inlines.EMPTY);
            arrange(pairing.top);
            text.reflow(oldLines, newLines);
        } else {
            changeText(pairing.top, oldLines, newLines, text);
        }
        for (Twig line : newLines) {
            List<Node> wanted = requireNonNull(line.wanted).children();
            text.format(line, keepsOrphans ? OrphanData.keepMarks(line.content, wanted) : wanted);
        }
        removeUnwanted(pairing.top);
    }

    /** Whether one line stands for several, with a line break between each two, and no line is in both versions. */
    private static boolean isOneLineFor(
            List<Twig> one, List<Twig> several, Function<Twig, String> whole, Function<Twig, String> part) {
        return one.size() == 1
                && !several.isEmpty()
                && Stream.concat(one.stream(), several.stream()).allMatch(line -> line.isNew || line.wanted == null)
                && (several.size() > 1 || !whole.apply(one.get(0)).isEmpty())
                && whole.apply(one.get(0)).equals(several.stream().map(part).collect(Collectors.joining("\n")));
    }

    private void changeText(Twig top, List<Twig> oldLines, List<Twig> newLines, TextSteps text) {
        var plan = new TextPlan(oldLines, newLines);
        Set<Twig> receiving =
                plan.moves.stream().map(part -> requireNonNull(part.home)).collect(Collectors.toSet());
        receiving.stream().filter(line -> line.isNew).forEach(line -> line.content = Inlines.EMPTY);
        arrange(top);
        oldLines.stream()
                .filter(line -> line.wanted != null || line.parts.stream().anyMatch(part -> part.home != null))
                .forEach(text::delete);
        plan.moves.forEach(text::move);
        newLines.stream()
                .filter(line -> !line.isNew || receiving.contains(line))
                .forEach(line -> text.insert(line, requireNonNull(line.wanted).children()));
    }

    private static boolean changesText(Twig twig) {
        return twig.isLine
                && (twig.isNew || twig.wanted == null || !twig.wanted.children().equals(twig.content));
    }

    /** Insertions come before removals, so that no container is ever empty. */
    private void arrange(Twig parent) {
        Set<Twig> staying = staying(parent);
        Twig previous = null;
        for (Twig child : parent.wantedChildren) {
            if (!staying.contains(child)) {
                if (child.isNew) {
                    assemble(child);
                } else {
                    remove(child);
                }
                parent.add(previous == null ? 0 : parent.children.indexOf(previous) + 1, child);
                operations.add(new Operation.InsertElement(blockId, child.path(), child.element()));
            }
            if (!child.isNew) {
                update(child);
                arrange(child);
            }
            previous = child;
        }
    }

    /** The most children that are in the wanted order already. */
    private static Set<Twig> staying(Twig parent) {
        if (parent.children.equals(parent.wantedChildren)) {
            return new HashSet<>(parent.children);
        }
        Map<Twig, Integer> places = new HashMap<>();
        parent.children.forEach(child -> places.put(child, places.size()));
        record Chain(Twig last, @Nullable Chain earlier) {}
        // For each length of chain, the one that ends earliest, by the place where it ends.
        TreeMap<Integer, Chain> chains = new TreeMap<>();
        for (Twig child : parent.wantedChildren) {
            Integer place = places.get(child);
            if (place != null) {
                Map.Entry<Integer, Chain> shorter = chains.lowerEntry(place);
                Optional.ofNullable(chains.higherKey(place)).ifPresent(chains::remove);
                chains.put(place, new Chain(child, shorter == null ? null : shorter.getValue()));
            }
        }
        Set<Twig> staying = new HashSet<>();
        for (Chain chain = chains.isEmpty() ? null : chains.lastEntry().getValue();
                chain != null;
                chain = chain.earlier()) {
            staying.add(chain.last());
        }
        return staying;
    }

    private static void assemble(Twig twig) {
        for (Twig child : twig.wantedChildren) {
            twig.add(twig.children.size(), child);
            assemble(child);
        }
    }

    private void update(Twig twig) {
        Element wanted = requireNonNull(twig.wanted);
        wanted = keepsOrphans ? OrphanData.keepCarrier(twig.form, wanted) : wanted;
        if (!twig.form.equalsIgnoringChildren(wanted)) {
            operations.add(new Operation.UpdateElement(blockId, twig.path(), twig.form, wanted));
            twig.form = wanted;
        }
    }

    private void removeUnwanted(Twig parent) {
        for (int i = parent.children.size() - 1; i >= 0; i--) {
            Twig child = parent.children.get(i);
            if (child.wanted == null) {
                remove(child);
            } else {
                removeUnwanted(child);
            }
        }
    }

    private void remove(Twig twig) {
        operations.add(new Operation.RemoveElement(blockId, twig.path(), twig.element()));
        requireNonNull(twig.parent).children.remove(twig);
    }
}
