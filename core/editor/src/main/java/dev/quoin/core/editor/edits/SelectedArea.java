package dev.quoin.core.editor.edits;

import dev.quoin.api.editor.Edge;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.ElementEntry;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Range;
import dev.quoin.api.plugin.Area;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.registry.Registered;
import dev.quoin.core.editor.change.Positions;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.orphans.Projection;
import dev.quoin.core.spi.registry.Guard;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A text selection that a plugin's rule has turned into whole elements, such as a rectangle of cells. */
public final class SelectedArea {
    private final Transaction transaction;
    private final Block block;
    private final String type;
    private final Area area;
    private final List<NodePath> paths;

    private SelectedArea(Transaction transaction, Block block, String type, Area area) {
        this.transaction = transaction;
        this.block = block;
        this.type = type;
        this.area = area;
        Map<String, NodePath> byId = new HashMap<>();
        for (ElementEntry entry : block.entries()) {
            if (entry.path().length() > 1 && !block.get(entry.path().parent()).holdsText()) {
                byId.put(entry.element().id(), entry.path());
            }
        }
        this.paths = area.elementIds().stream()
                .distinct()
                .filter(byId::containsKey)
                .map(byId::get)
                .toList();
    }

    /** Asks the plugins whose root elements hold both ends, innermost first. */
    public static Optional<SelectedArea> of(Transaction transaction) {
        Range selection = transaction.selection();
        Point anchor = selection.anchor();
        Point focus = selection.focus();
        if (anchor.inSameElement(focus)
                || !anchor.blockId().equals(focus.blockId())
                || !transaction.cursor().blocks().isEmpty()) {
            return Optional.empty();
        }
        // In this form a copy takes its orphans along.
        Block block = Projection.editable(transaction.block(focus.blockId()));
        for (NodePath path = anchor.path().parent(); !path.isTop(); path = path.parent()) {
            if (focus.path().startsWith(path) && transaction.types().isRoot(block.get(path))) {
                Optional<SelectedArea> area = ask(transaction, block, path);
                if (area.isPresent()) {
                    return area;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<SelectedArea> ask(Transaction transaction, Block block, NodePath path) {
        Element root = block.get(path);
        Range selection = transaction.selection();
        Registered<PluginSpec> plugin =
                transaction.snapshot().owner(root.type()).orElseThrow();
        return plugin.spec()
                .areaRule()
                .flatMap(rule -> Guard.of(plugin)
                        .attempt(
                                "area rule",
                                () -> rule.select(
                                        root, below(path, selection.anchor()), below(path, selection.focus()))))
                .map(area -> new SelectedArea(transaction, block, plugin.spec().type(), area))
                .filter(selected -> !selected.paths.isEmpty());
    }

    private static NodePath below(NodePath root, Point point) {
        return new NodePath(
                point.path().indexes().subList(root.length(), point.path().length()));
    }

    /** All that is in each element. */
    List<Range> ranges() {
        return paths.stream().map(path -> Positions.extent(block, path)).toList();
    }

    public Block copy() {
        return Block.of(type, area.copy());
    }

    public String text() {
        return area.text();
    }

    /** Empties the elements, and returns the place in the first. */
    Point clear() {
        paths.forEach(this::clear);
        return Positions.edge(transaction.block(block.id()), paths.get(0), Edge.START);
    }

    private void clear(NodePath path) {
        Element element = transaction.block(block.id()).get(path);
        if (element.holdsText()) {
            new TextEdits(transaction)
                    .splice(new Point(block.id(), path, 0), Inlines.length(element.children()), Inlines.EMPTY);
        } else if (transaction
                .snapshot()
                .element(element.type())
                .filter(spec -> spec.children().isEmpty())
                .isPresent()) {
            transaction.rewrite(transaction.open(block.id()).update(path, holder -> holder.withText("")));
        } else {
            IntStream.range(0, element.children().size()).mapToObj(path::child).forEach(this::clear);
        }
    }
}
