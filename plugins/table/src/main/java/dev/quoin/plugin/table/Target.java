package dev.quoin.plugin.table;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Range;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.plugin.table.Grid.Axis;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The part of a table that a command is about: {@code row} and {@code column} by index, a {@code cellId} or a cell's
 * {@code path}; or else the cell with the caret; or else the last.
 */
record Target(Editor editor, Arguments arguments, Grid grid) {
    /** The arguments that {@link #index} reads. */
    static String[] addressesOf(Axis axis) {
        String name = axis == Axis.ROW ? "row" : "column";
        return new String[] {name, name + "Index", "cellId", "path"};
    }

    /** A cell's row and column together name its row, and its column. */
    static Arguments checked(Arguments arguments, String... understood) {
        boolean namesACell = List.of(understood).contains("cellId")
                && Stream.of("row", "column").allMatch(name -> arguments.has(name) || arguments.has(name + "Index"));
        Stream<String> ofCell = namesACell ? Stream.of("row", "rowIndex", "column", "columnIndex") : Stream.empty();
        return arguments.addressedBy(
                Stream.concat(Stream.of(understood), ofCell).distinct().toArray(String[]::new));
    }

    int index(Axis axis, boolean farSide) {
        return named(axis, farSide).orElse(grid.size(axis) - 1);
    }

    /** The row or column that the arguments or the caret name. */
    Optional<Integer> named(Axis axis, boolean farSide) {
        String name = axis == Axis.ROW ? "row" : "column";
        for (String given : List.of(name, name + "Index")) {
            if (arguments.has(given)) {
                return Optional.of(arguments.integerBetween(given, 0, grid.size(axis) - 1));
            }
        }
        return cellId().map(id -> indexOf(id, axis, farSide));
    }

    /** {@code cells} by id; or a whole {@code row} or {@code column}; or the rectangle that the selection spans. */
    Set<Grid.Cell> cells() {
        if (arguments.has("cells")) {
            return arguments.list("cells", String.class).stream()
                    .map(id -> grid.at(indexOf(id, Axis.ROW, false), indexOf(id, Axis.COLUMN, false)))
                    .collect(Collectors.toSet());
        }
        Optional<String> anchor = cellAt(Range::anchor);
        Optional<String> focus = cellAt(Range::focus);
        if (anchor.isPresent()
                && focus.isPresent()
                && Stream.of("row", "column", "rowIndex", "columnIndex", "cellId", "path")
                        .noneMatch(arguments::has)) {
            return Set.copyOf(Rectangle.between(grid, anchor.get(), focus.get()).cells(grid));
        }
        Set<Grid.Cell> cells = new HashSet<>();
        span(Axis.ROW, "row", "column")
                .forEach(row -> span(Axis.COLUMN, "column", "row").forEach(column -> cells.add(grid.at(row, column))));
        return cells;
    }

    private IntStream span(Axis axis, String own, String other) {
        if (arguments.has(other) && !arguments.has(own)) {
            return IntStream.range(0, grid.size(axis));
        }
        return IntStream.of(index(axis, false));
    }

    private Optional<String> cellId() {
        if (arguments.has("path")) {
            NodePath path = arguments.path("path");
            return Optional.of(cellOn(path)
                    .or(() -> cellOn(path.child(0)))
                    .orElseThrow(() -> invalid("the table has no cell at path " + path)));
        }
        return arguments.has("cellId") ? Optional.of(arguments.string("cellId")) : cellAt(Range::focus);
    }

    private Optional<String> cellAt(Function<Range, Point> end) {
        return editor.getSelection()
                .map(end)
                .filter(point -> point.blockId().equals(arguments.blockId()))
                .flatMap(point -> cellOn(point.path()));
    }

    private Optional<String> cellOn(NodePath path) {
        Block block = editor.getEditorValue().get(arguments.blockId());
        for (NodePath inner = path; block.find(path).isPresent() && !inner.isTop(); inner = inner.parent()) {
            if (grid.indexOf(block.get(inner).id(), Axis.ROW, false) >= 0) {
                return Optional.of(block.get(inner).id());
            }
        }
        return Optional.empty();
    }

    private int indexOf(String cellId, Axis axis, boolean last) {
        int index = grid.indexOf(cellId, axis, last);
        if (index < 0) {
            throw invalid("the table has no cell with the id \"" + cellId + "\"");
        }
        return index;
    }
}
