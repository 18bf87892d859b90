package dev.quoin.plugin.table;

import static dev.quoin.plugin.table.TableElements.HEADER_COLUMN;
import static dev.quoin.plugin.table.TableElements.HEADER_ROW;
import static java.util.Objects.requireNonNull;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.plugin.Area;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The slots of a grid from one row and column to another, both included. */
record Rectangle(int top, int left, int bottom, int right) {
    /** What a selection from one cell to another means; null within one cell. */
    static @Nullable Area select(Element table, NodePath anchor, NodePath focus) {
        if (anchor.length() < 2
                || focus.length() < 2
                || (anchor.get(0) == focus.get(0) && anchor.get(1) == focus.get(1))) {
            return null;
        }
        var grid = new Grid(table);
        Rectangle selected = between(grid, cellId(table, anchor), cellId(table, focus));
        return new Area(
                selected.cells(grid).stream().map(cell -> cell.element.id()).toList(),
                selected.copy(table, grid),
                TabSeparated.write(selected.texts(grid)));
    }

    private static String cellId(Element table, NodePath path) {
        return ((Element)
                        ((Element) table.children().get(path.get(0))).children().get(path.get(1)))
                .id();
    }

    /** The least one that holds both cells, and no merged cell in part. */
    static Rectangle between(Grid grid, String cellId, String otherId) {
        Map<String, Rectangle> covers = covers(grid);
        Rectangle grown = requireNonNull(covers.get(cellId)).with(requireNonNull(covers.get(otherId)));
        Rectangle before;
        do {
            before = grown;
            for (Rectangle cover : covers.values()) {
                grown = grown.overlaps(cover) ? grown.with(cover) : grown;
            }
        } while (!grown.equals(before));
        return grown;
    }

    /** What each cell covers, by its id. */
    static Map<String, Rectangle> covers(Grid grid) {
        Map<String, Rectangle> covers = new LinkedHashMap<>();
        grid.forEachSlot((row, column) -> covers.merge(
                grid.at(row, column).element.id(), new Rectangle(row, column, row, column), Rectangle::with));
        return covers;
    }

    Rectangle with(Rectangle other) {
        return new Rectangle(
                Math.min(top, other.top),
                Math.min(left, other.left),
                Math.max(bottom, other.bottom),
                Math.max(right, other.right));
    }

    Rectangle movedBy(int rows, int columns) {
        return new Rectangle(top + rows, left + columns, bottom + rows, right + columns);
    }

    boolean holds(Rectangle other) {
        return with(other).equals(this);
    }

    private boolean overlaps(Rectangle other) {
        return top <= other.bottom && other.top <= bottom && left <= other.right && other.left <= right;
    }

    /** Each once, in reading order. */
    List<Grid.Cell> cells(Grid grid) {
        return slots(grid).stream().flatMap(List::stream).distinct().toList();
    }

    private List<List<Grid.Cell>> slots(Grid grid) {
        return IntStream.rangeClosed(top, bottom)
                .mapToObj(row -> IntStream.rangeClosed(left, right)
                        .mapToObj(column -> grid.at(row, column))
                        .toList())
                .toList();
    }

    private Element copy(Element table, Grid grid) {
        Element part = table.withChildren(table.elements().subList(top, bottom + 1))
                .with(HEADER_ROW, top == 0 && table.get(HEADER_ROW))
                .with(HEADER_COLUMN, left == 0 && table.get(HEADER_COLUMN));
        return new Grid(
                        part,
                        slots(grid),
                        IntStream.rangeClosed(left, right).mapToObj(grid::width).toList())
                .toTable();
    }

    /** A merged cell's text is in its first slot. */
    private List<List<String>> texts(Grid grid) {
        Set<Grid.Cell> written = new HashSet<>();
        return slots(grid).stream()
                .map(row -> row.stream()
                        .map(cell -> written.add(cell) ? cell.element.plainText() : "")
                        .toList())
                .toList();
    }
}
