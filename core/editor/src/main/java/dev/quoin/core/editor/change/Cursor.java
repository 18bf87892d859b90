package dev.quoin.core.editor.change;

import dev.quoin.api.editor.Decoration;
import dev.quoin.api.editor.EditorPath;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Range;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All of a client's state that points into the document, and so follows its edits.
 *
 * @param blocks the ids of blocks that are selected whole
 * @param nextMarks the marks for what is typed next, where they are not those of the text before the caret
 */
public record Cursor(
        @Nullable Range selection,
        List<String> blocks,
        @Nullable String source,
        @Nullable Props nextMarks,
        Map<String, List<Decoration>> decorations,
        boolean focused) {
    public static final Cursor NOWHERE = new Cursor(null, List.of(), null, null, Map.of(), false);

    public Cursor select(@Nullable Range range) {
        return select(range, List.of(), null);
    }

    public Cursor select(@Nullable Range range, List<String> blockIds, @Nullable String how) {
        return new Cursor(range, blockIds, how, null, decorations, focused);
    }

    public Cursor withNextMarks(Props marks) {
        return new Cursor(selection, blocks, source, marks, decorations, focused);
    }

    public Cursor withFocus(boolean hasFocus) {
        return new Cursor(selection, blocks, source, nextMarks, decorations, hasFocus);
    }

    public Cursor decorate(String name, List<Decoration> list) {
        Map<String, List<Decoration>> all = new LinkedHashMap<>(decorations);
        all.compute(name, (key, old) -> list.isEmpty() ? null : List.copyOf(list));
        return new Cursor(selection, blocks, source, nextMarks, all, focused);
    }

    /** This cursor after operations that led to {@code result}. */
    public Cursor map(List<Operation> operations, Document result) {
        Range range = selection == null
                ? null
                : new Range(
                        follow(selection.anchor(), operations, result), follow(selection.focus(), operations, result));
        List<String> kept = blocks.isEmpty()
                ? blocks
                : blocks.stream().filter(id -> result.indexOf(id) >= 0).toList();
        Map<String, List<Decoration>> moved = decorations.isEmpty() ? decorations : new LinkedHashMap<>();
        decorations.forEach((name, list) -> moved.put(
                name,
                list.stream()
                        .flatMap(decoration -> map(decoration, operations).stream())
                        .toList()));
        return new Cursor(range, kept, source, nextMarks, moved, focused);
    }

    public EditorPath toPath(Document document) {
        String current = selection != null ? selection.focus().blockId() : blocks.isEmpty() ? null : blocks.get(0);
        if (current == null) {
            return EditorPath.NONE;
        }
        EditorPath path = EditorPath.at(document.indexOf(current))
                .select(blocks.stream().map(document::indexOf).sorted().toList());
        path = selection == null ? path : path.selection(selection);
        return source == null ? path : path.source(source);
    }

    /** Where a point went; if its element is gone, the nearest place that is left. */
    private static Point follow(Point start, List<Operation> operations, Document result) {
        Point point = start;
        int index = 0;
        for (Operation operation : operations) {
            index = operation instanceof Operation.DeleteBlock delete
                            && delete.blockId().equals(point.blockId())
                    ? delete.index()
                    : operation.map(index);
            point = operation.map(point).orElse(point);
        }
        return result.isEmpty() ? point : Positions.nearest(result, point, index);
    }

    private static Optional<Decoration> map(Decoration decoration, List<Operation> operations) {
        Optional<Point> anchor = Optional.of(decoration.range().anchor());
        Optional<Point> focus = Optional.of(decoration.range().focus());
        for (Operation operation : operations) {
            anchor = anchor.flatMap(operation::map);
            focus = focus.flatMap(operation::map);
        }
        boolean lost = anchor.isEmpty()
                || focus.isEmpty()
                || (anchor.equals(focus) && !decoration.range().isCollapsed());
        return lost
                ? Optional.empty()
                : Optional.of(new Decoration(new Range(anchor.get(), focus.get()), decoration.props()));
    }
}
