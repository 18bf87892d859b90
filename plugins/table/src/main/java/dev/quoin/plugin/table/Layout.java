package dev.quoin.plugin.table;

import static dev.quoin.plugin.table.TableElements.COL_SPAN;
import static dev.quoin.plugin.table.TableElements.ROW_SPAN;

import dev.quoin.api.model.Element;
import dev.quoin.plugin.table.Grid.Axis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One version of a table, with the columns and rows that each cell covers. A column is one object in all versions. */
final class Layout {
    /** A column's identity. */
    static final class Column {}

    /** What a cell covers. */
    record Cover(List<Column> columns, Set<String> rowIds) {}

    final List<Column> columns = new ArrayList<>();
    final Map<String, Cover> covers = new HashMap<>();
    private final Grid grid;
    private final Map<String, Integer> rowIndexes = new HashMap<>();

    /** Cells have no column of their own, so a column is known by the cells that it shares with earlier versions. */
    Layout(Element table, List<Layout> earlier) {
        this.grid = new Grid(table);
        int width = grid.size(Axis.COLUMN);
        @Nullable Column[] known = new Column[width];
        for (boolean byMergedCells : new boolean[] {false, true}) {
            for (int column = 0; column < width; column++) {
                for (int row = 0; known[column] == null && row < grid.size(Axis.ROW); row++) {
                    known[column] = recognise(row, column, earlier, byMergedCells)
                            .filter(found -> !Arrays.asList(known).contains(found))
                            .orElse(null);
                }
            }
        }
        boolean allRowsAreNew = Arrays.stream(known).allMatch(Objects::isNull)
                && !earlier.isEmpty()
                && earlier.get(0).columns.size() == width
                && Collections.disjoint(rowIds(table), earlier.get(0).rowIndexes.keySet());
        for (int column = 0; column < width; column++) {
            columns.add(
                    allRowsAreNew
                            ? earlier.get(0).columns.get(column)
                            : Objects.requireNonNullElseGet(known[column], Column::new));
        }
        List<String> rowIds = rowIds(table);
        IntStream.range(0, rowIds.size()).forEach(row -> rowIndexes.put(rowIds.get(row), row));
        grid.forEachSlot((row, column) -> {
            Cover cover = covers.computeIfAbsent(
                    grid.at(row, column).element.id(), id -> new Cover(new ArrayList<>(1), new HashSet<>(2)));
            cover.rowIds().add(rowIds.get(row));
            if (cover.rowIds().size() == 1) {
                cover.columns().add(columns.get(column));
            }
        });
    }

    static List<String> rowIds(Element table) {
        return table.elements().stream().map(Element::id).toList();
    }

    /** The cell that has just this row and column. */
    Optional<Element> cellAt(String rowId, Column column) {
        return Optional.ofNullable(rowIndexes.get(rowId))
                .filter(row -> columns.contains(column))
                .map(row -> grid.at(row, columns.indexOf(column)).element)
                .filter(cell -> cell.get(COL_SPAN) <= 1 && cell.get(ROW_SPAN) <= 1);
    }

    private Optional<Column> recognise(int row, int column, List<Layout> earlier, boolean byMergedCells) {
        Grid.Cell cell = grid.at(row, column);
        int first = column;
        while (first > 0 && grid.at(row, first - 1) == cell) {
            first--;
        }
        int within = column - first;
        boolean single = cell.element.get(COL_SPAN) <= 1;
        return earlier.stream()
                .map(layout -> layout.covers.get(cell.element.id()))
                .filter(cover -> cover != null
                        && (byMergedCells
                                ? within < cover.columns().size()
                                : single && cover.columns().size() == 1))
                .map(cover -> cover.columns().get(within))
                .findFirst();
    }

    OptionalInt width(Column column) {
        return columns.contains(column) ? OptionalInt.of(grid.width(columns.indexOf(column))) : OptionalInt.empty();
    }
}
