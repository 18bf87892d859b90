package dev.quoin.core.orphans;

import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Text;
import dev.quoin.core.shared.content.OrphanData;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A line's content with its {@linkplain OrphanData#flat flat text}, in which an atom can be longer than one unit. */
final class FlatLine {
    /** A stretch, in units. */
    record Window(int from, int to) {}

    private final List<Node> content;
    private final List<Node> leaves;
    private final int[] starts;
    private final int[] unitStarts;
    private final String text;

    FlatLine(List<Node> content) {
        this.content = content;
        this.leaves = Inlines.leaves(content);
        this.starts = new int[leaves.size() + 1];
        this.unitStarts = new int[leaves.size() + 1];
        var flat = new StringBuilder();
        for (int i = 0; i < leaves.size(); i++) {
            starts[i + 1] = flat.append(OrphanData.flat(List.of(leaves.get(i)))).length();
            unitStarts[i + 1] = unitStarts[i] + Inlines.length(leaves.get(i));
        }
        this.text = flat.toString();
    }

    /** The orphans among the marks, inner ones first. */
    List<OrphanData> orphans() {
        return leaves.stream()
                .map(leaf -> OrphanData.in(Inlines.marks(leaf)))
                .sorted(Comparator.comparingInt(all -> -all.size()))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** Where an orphan's own text stands whole, around all that carries its mark. */
    Optional<Window> find(OrphanData orphan) {
        int[] marked = IntStream.range(0, leaves.size())
                .filter(i -> OrphanData.in(Inlines.marks(leaves.get(i))).contains(orphan))
                .toArray();
        if (marked.length == 0) {
            return Optional.empty();
        }
        int length = orphan.text().length();
        int at = text.lastIndexOf(orphan.text(), starts[marked[0]]);
        return at < 0 || at + length < starts[marked[marked.length - 1] + 1]
                ? Optional.empty()
                : window(at, at + length);
    }

    /** The content between two offsets of the flat text, unless one is inside an atom. */
    Optional<List<Node>> slice(int from, int to) {
        return window(from, to).map(window -> Inlines.slice(content, window.from(), window.to()));
    }

    private Optional<Window> window(int from, int to) {
        int start = units(from);
        int end = units(to);
        return start < 0 || end < 0 ? Optional.empty() : Optional.of(new Window(start, end));
    }

    private int units(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        if (found >= 0) {
            return unitStarts[found];
        }
        int leaf = -found - 2;
        return leaf < leaves.size() && leaves.get(leaf) instanceof Text ? unitStarts[leaf] + offset - starts[leaf] : -1;
    }
}
