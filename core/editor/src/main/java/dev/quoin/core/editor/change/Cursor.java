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
import java.util.stream.Stream;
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
        Range range = selection == null ? null : follow(selection, operations, result);
        List<String> kept = blocks.isEmpty()
                ? blocks
                : blocks.stream().filter(id -> result.indexOf(id) >= 0).toList();
        Map<String, List<Decoration>> moved = decorations.isEmpty() ? decorations : new LinkedHashMap<>();
        decorations.forEach((name, list) -> moved.put(
                name,
                list.stream()
                        .flatMap(decoration -> map(decoration, operations, result).stream())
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

    /** Where a range went, without what was put in at its edges. Where an element is gone, the nearest place that is left. */
    private static Range follow(Range range, List<Operation> operations, Document result) {
        Point anchor = new PointTrail(range.anchor(), PointTrail.Side.CARET, operations).nearest(result);
        if (range.isCollapsed()) {
            return Range.at(anchor);
        }
        Point focus = new PointTrail(range.focus(), PointTrail.Side.CARET, operations).nearest(result);
        boolean forwards = range.anchor().inSameElement(range.focus())
                ? range.anchor().offset() < range.focus().offset()
                : Positions.order(result).compare(anchor, focus) <= 0;
        Point start = new PointTrail(forwards ? range.anchor() : range.focus(), PointTrail.Side.START, operations)
                .nearest(result);
        Point end = new PointTrail(forwards ? range.focus() : range.anchor(), PointTrail.Side.END, operations)
                .nearest(result);
        if (Positions.order(result).compare(start, end) >= 0) {
            return Range.at(focus);
        }
        return forwards ? new Range(start, end) : new Range(end, start);
    }

    private static Optional<Decoration> map(Decoration decoration, List<Operation> operations, Document result) {
        Range was = decoration.range();
        Range range = follow(was, operations, result);
        boolean lost = (range.isCollapsed() && !was.isCollapsed())
                || Stream.of(was.anchor(), was.focus())
                        .anyMatch(end -> new PointTrail(end, PointTrail.Side.CARET, operations)
                                .exact()
                                .isEmpty());
        return lost ? Optional.empty() : Optional.of(new Decoration(range, decoration.props()));
    }
}
