package dev.quoin.api.model;

import static dev.quoin.api.QuoinException.invalid;
import static java.util.Objects.requireNonNull;

import dev.quoin.api.QuoinException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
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

    private final RankedTree<Block> byLabel;

    /** Built at the first look-up by id, which a plain conversion never makes. Threads may race to equal results. */
    private @Nullable IdIndex labelsById;

    private Document(RankedTree<Block> byLabel, @Nullable IdIndex labelsById) {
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
        long[] labels = new long[all.size()];
        Arrays.setAll(labels, i -> i * SPACING);
        return new Document(RankedTree.of(labels, all), null);
    }

    public int size() {
        return byLabel.size();
    }

    public boolean isEmpty() {
        return size() == 0;
    }

    /** The block at an index, or an error that names the index. */
    public Block get(int index) {
        checkIndex(index, size() - 1);
        return byLabel.valueAt(index);
    }

    /** The block with an id, or an error that names the id. */
    public Block get(String id) {
        return requireNonNull(byLabel.get(labelOf(id)));
    }

    public Optional<Block> find(String id) {
        OptionalLong label = labels().get(id);
        return Optional.ofNullable(label.isEmpty() ? null : byLabel.get(label.getAsLong()));
    }

    /** The index of the block with an id, which is its {@code meta.order}, or -1. */
    public int indexOf(String id) {
        OptionalLong label = labels().get(id);
        return label.isEmpty() ? -1 : byLabel.rank(label.getAsLong());
    }

    /** The blocks in order, as a new list. */
    public List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(size());
        byLabel.forEach((block, label) -> blocks.add(block));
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
        long label = labelOf(id);
        return new Document(byLabel.put(label, change.apply(requireNonNull(byLabel.get(label)))), labels());
    }

    Document remove(String id) {
        return new Document(byLabel.remove(labelOf(id)), labels().remove(id));
    }

    Document insert(int index, Block block) {
        if (labels().get(block.id()).isPresent()) {
            throw repeated(block);
        }
        return place(index, block);
    }

    Document move(String id, int to) {
        return new Document(byLabel.remove(labelOf(id)), labels()).place(to, get(id));
    }

    private Document place(int index, Block block) {
        checkIndex(index, size());
        long before = labelAt(index - 1);
        long gap = labelAt(index) - before;
        return gap < 2 ? spreadAround(index).place(index, block) : put(before + gap / 2, block);
    }

    private Document put(long label, Block block) {
        return new Document(byLabel.put(label, block), labels().put(block.id(), label));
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
        long label = isEmpty() ? 0 : byLabel.keyAt(nearest);
        return label + 2 * SPACING * (index - nearest);
    }

    private long labelOf(String id) {
        return labels().get(id).orElseThrow(() -> invalid("there is no block with the id \"" + id + "\""));
    }

    private IdIndex labels() {
        IdIndex labels = labelsById;
        if (labels == null) {
            labels = IdIndex.of(byLabel);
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
