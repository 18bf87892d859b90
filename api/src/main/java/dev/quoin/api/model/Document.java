package dev.quoin.api.model;

import static dev.quoin.api.QuoinException.invalid;
import static java.util.Objects.requireNonNull;

import dev.quoin.api.QuoinException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sequence of blocks. Finding a block by id or index, and applying an {@link Operation}, take logarithmic
 * time, and the result shares all that was not touched.
 */
public final class Document implements Iterable<Block> {
    public static final Document EMPTY = of(List.of());

    // Each block has a label, and labels ascend with gaps, so an insertion renumbers nothing until a gap is used up.
    private static final long SPACING = 1L << 32;
    private static final long SMALLEST_NEW_GAP = 1L << 20;

    private final @Nullable RankedTree<Long, Block> byLabel;

    /** Built at the first look-up by id, which a plain conversion never makes. Threads may race to equal results. */
    private @Nullable RankedTree<String, Long> labelsById;

    private Document(@Nullable RankedTree<Long, Block> byLabel, @Nullable RankedTree<String, Long> labelsById) {
        this.byLabel = byLabel;
        this.labelsById = labelsById;
    }

    public static Document of(Block... blocks) {
        return of(List.of(blocks));
    }

    /** The blocks in this order. Their ids must differ. */
    public static Document of(List<Block> blocks) {
        List<Block> all = List.copyOf(blocks);
        Set<String> ids = new HashSet<>(all.size() * 2);
        for (Block block : all) {
            if (!ids.add(block.id())) {
                throw repeated(block);
            }
        }
        return new Document(RankedTree.build(0, all.size(), i -> i * SPACING, all::get), null);
    }

    public int size() {
        return RankedTree.size(byLabel);
    }

    public boolean isEmpty() {
        return byLabel == null;
    }

    /** The block at an index, or an error that names the index. */
    public Block get(int index) {
        checkIndex(index, size() - 1);
        return RankedTree.at(byLabel, index).value;
    }

    /** The block with an id, or an error that names the id. */
    public Block get(String id) {
        return find(id).orElseThrow(() -> invalid("there is no block with the id \"" + id + "\""));
    }

    public Optional<Block> find(String id) {
        Long label = RankedTree.get(labels(), id);
        return Optional.ofNullable(label == null ? null : RankedTree.get(byLabel, label));
    }

    /** The index of the block with an id, which is its {@code meta.order}, or -1. */
    public int indexOf(String id) {
        Long label = RankedTree.get(labels(), id);
        return label == null ? -1 : RankedTree.rank(byLabel, label);
    }

    /** The blocks in order, as a new list. */
    public List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(size());
        RankedTree.forEach(byLabel, (label, block) -> blocks.add(block));
        return Collections.unmodifiableList(blocks);
    }

    @Override
    public Iterator<Block> iterator() {
        return blocks().iterator();
    }

    /** The index after the last block that is nested under the one at {@code index}. */
    public int endOfChildren(int index) {
        int depth = get(index).depth();
        int end = index + 1;
        while (end < size() && get(end).depth() > depth) {
            end++;
        }
        return end;
    }

    /** A document of just these blocks, in this document's order. */
    public Document only(Collection<String> ids) {
        return of(ids.stream()
                .distinct()
                .map(this::get)
                .sorted(Comparator.comparingInt(block -> indexOf(block.id())))
                .toList());
    }

    public Document apply(Operation operation) {
        return Operations.apply(this, operation);
    }

    public Document apply(List<? extends Operation> operations) {
        Document result = this;
        for (Operation operation : operations) {
            result = result.apply(operation);
        }
        return result;
    }

    Document update(String id, UnaryOperator<Block> change) {
        Block changed = change.apply(get(id));
        return new Document(RankedTree.put(byLabel, requireNonNull(RankedTree.get(labels(), id)), changed), labels());
    }

    Document remove(String id) {
        Long label = requireNonNull(RankedTree.get(labels(), get(id).id()));
        return new Document(RankedTree.remove(byLabel, label), RankedTree.remove(labels(), id));
    }

    Document insert(int index, Block block) {
        checkIndex(index, size());
        if (RankedTree.get(labels(), block.id()) != null) {
            throw repeated(block);
        }
        long before = labelAt(index - 1);
        long gap = labelAt(index) - before;
        return gap < 2 ? spreadAround(index).insert(index, block) : put(before + gap / 2, block);
    }

    private Document put(Long label, Block block) {
        return new Document(RankedTree.put(byLabel, label, block), RankedTree.put(labels(), block.id(), label));
    }

    /** Relabels the smallest neighbourhood of {@code index} that has room to spare. */
    private Document spreadAround(int index) {
        int radius = 1;
        while (labelAt(index + radius) - labelAt(index - radius - 1) < SMALLEST_NEW_GAP * (2L * radius + 1)) {
            radius *= 2;
        }
        int from = Math.max(0, index - radius);
        int to = Math.min(size(), index + radius);
        long first = labelAt(from - 1);
        long step = (labelAt(to) - first) / (to - from + 1);
        Document spread = this;
        for (int i = from; i < to; i++) {
            spread = spread.remove(get(i).id());
        }
        for (int i = from; i < to; i++) {
            spread = spread.put(first + step * (i - from + 1), get(i));
        }
        return spread;
    }

    /** The label at an index; past either end there is always room. */
    private long labelAt(int index) {
        int nearest = Math.max(0, Math.min(index, size() - 1));
        long label = isEmpty() ? 0 : RankedTree.at(byLabel, nearest).key;
        return label + 2 * SPACING * (index - nearest);
    }

    private @Nullable RankedTree<String, Long> labels() {
        RankedTree<String, Long> labels = labelsById;
        if (labels == null && byLabel != null) {
            List<Map.Entry<String, Long>> sorted = new ArrayList<>(size());
            RankedTree.forEach(byLabel, (label, block) -> sorted.add(Map.entry(block.id(), label)));
            sorted.sort(Map.Entry.comparingByKey());
            labels = RankedTree.build(
                    0,
                    sorted.size(),
                    i -> sorted.get(i).getKey(),
                    i -> sorted.get(i).getValue());
            labelsById = labels;
        }
        return labels;
    }

    private void checkIndex(int index, int last) {
        if (index < 0 || index > last) {
            throw invalid("there is no position " + index + " in a document of " + size() + " blocks");
        }
    }

    private static QuoinException repeated(Block block) {
        return invalid("there is already a block with the id \"" + block.id() + "\"");
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return this == object
                || (object instanceof Document other && size() == other.size() && blocks().equals(other.blocks()));
    }

    @Override
    public int hashCode() {
        return blocks().hashCode();
    }

    @Override
    public String toString() {
        return String.join("\n", blocks().stream().map(Block::toString).toList());
    }
}
