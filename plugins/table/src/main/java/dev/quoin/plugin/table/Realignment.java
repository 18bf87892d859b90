package dev.quoin.plugin.table;

import static dev.quoin.plugin.table.TableElements.CELL;
import static dev.quoin.plugin.table.TableElements.COLUMN_WIDTH;
import static dev.quoin.plugin.table.TableElements.COL_SPAN;
import static dev.quoin.plugin.table.TableElements.ROW_SPAN;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.plugin.Merge;
import dev.quoin.plugin.table.Layout.Column;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lines a table's cells up again after two sides have changed it: a row that one has added gets the column that the
 * other has, and a column that one has deleted stays if the other has written in it.
 */
final class Realignment {
    private final Element table;
    private final Layout base;
    private final Layout theirs;
    private final Layout mine;
    private final List<Column> order;

    /** For each row, the cells by the column that they begin in. */
    private final List<Map<Column, Element>> rows = new ArrayList<>();

    private Realignment(Merge merge) {
        this.table = merge.merged();
        this.base = new Layout(merge.base(), List.of());
        this.theirs = new Layout(merge.theirs(), List.of(base));
        this.mine = new Layout(merge.mine(), List.of(base, theirs));
        this.order = order();
    }

    static Element of(Merge merge) {
        List<Object> shape = shape(merge.merged());
        List<Object> base = shape(merge.base());
        boolean oneSided = (shape.equals(shape(merge.mine())) && base.equals(shape(merge.theirs())))
                || (shape.equals(shape(merge.theirs())) && base.equals(shape(merge.mine())));
        return oneSided ? merge.merged() : new Realignment(merge).realign();
    }

    private static List<Object> shape(Element table) {
        return table.elements().stream()
                .<Object>map(row -> row.elements().stream()
                        .map(cell -> List.of(cell.id(), cell.get(COL_SPAN), cell.get(ROW_SPAN)))
                        .toList())
                .toList();
    }

    /** The order of the side that has moved a column, with every other column after its neighbour. */
    private List<Column> order() {
        boolean moved = !mine.columns.stream()
                .filter(base.columns::contains)
                .toList()
                .equals(base.columns.stream().filter(mine.columns::contains).toList());
        List<Column> all = new ArrayList<>();
        for (Layout layout : moved ? List.of(mine, theirs, base) : List.of(theirs, base, mine)) {
            int next = 0;
            for (Column column : layout.columns) {
                if (!all.contains(column)) {
                    all.add(next, column);
                }
                next = all.indexOf(column) + 1;
            }
        }
        return all;
    }

    private Element realign() {
        table.elements().forEach(row -> rows.add(place(row)));
        List<Column> unwanted = order.stream()
                .filter(column -> isDeleted(column) && rows.stream().noneMatch(row -> holdsContent(row.get(column))))
                .toList();
        order.removeAll(unwanted.size() == order.size() ? unwanted.subList(1, unwanted.size()) : unwanted);
        Set<String> used = rows.stream()
                .flatMap(row -> row.values().stream())
                .map(Element::id)
                .collect(Collectors.toSet());
        List<String> rowIds = Layout.rowIds(table);
        List<List<Grid.Cell>> slots = IntStream.range(0, rows.size())
                .<List<Grid.Cell>>mapToObj(row -> order.stream()
                        .map(column -> new Grid.Cell(Objects.requireNonNullElseGet(
                                rows.get(row).get(column), () -> filler(rowIds.get(row), column, used))))
                        .collect(Collectors.toCollection(ArrayList::new)))
                .toList();
        Set<Grid.Cell> merged = new HashSet<>();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < order.size(); column++) {
                spread(slots, row, column, merged);
            }
        }
        var grid = new Grid(table, slots, order.stream().map(this::width).toList());
        grid.followHeaders();
        return grid.toTable();
    }

    /** With the id of the cell that was there, so that an undo which restores that one finds its column again. */
    private Element filler(String rowId, Column column, Set<String> used) {
        return Stream.of(base, mine, theirs)
                .flatMap(layout -> layout.cellAt(rowId, column).stream())
                .filter(cell -> !used.contains(cell.id()))
                .findFirst()
                .filter(cell -> used.add(cell.id()))
                .map(cell -> cell.withText(""))
                .orElseGet(CELL::create);
    }

    private boolean isDeleted(Column column) {
        return base.columns.contains(column) && !(mine.columns.contains(column) && theirs.columns.contains(column));
    }

    /** A cell with content and no free column gets a column of its own. */
    private Map<Column, Element> place(Element row) {
        Map<Column, Element> cells = new HashMap<>();
        int previous = -1;
        for (Element cell : row.elements()) {
            List<Column> covered = cover(cell).stream()
                    .flatMap(cover -> cover.columns().stream())
                    .sorted(Comparator.comparingInt(order::indexOf))
                    .toList();
            Column column = covered.stream()
                    .filter(each -> !isDeleted(each))
                    .findFirst()
                    .or(() -> covered.stream().findFirst())
                    .orElse(null);
            if (holdsContent(cell) && (column == null || holdsContent(cells.get(column)))) {
                column = new Column();
                order.add(previous + 1, column);
            }
            if (column != null && (holdsContent(cell) || !cells.containsKey(column))) {
                cells.put(column, cell);
                previous = order.indexOf(column);
            }
        }
        return cells;
    }

    private Optional<Layout.Cover> cover(Element cell) {
        Layout.Cover was = base.covers.get(cell.id());
        return Stream.of(mine.covers.get(cell.id()), theirs.covers.get(cell.id()))
                .filter(cover -> cover != null && !cover.equals(was))
                .findFirst()
                .or(() -> Optional.ofNullable(was));
    }

    /** A merged cell covers what it did and all between, unless that would hide content or cross another. */
    private void spread(List<List<Grid.Cell>> slots, int top, int left, Set<Grid.Cell> merged) {
        Grid.Cell cell = slots.get(top).get(left);
        Layout.Cover cover = merged.contains(cell) ? null : cover(cell.element).orElse(null);
        if (cover == null || (cover.columns().size() == 1 && cover.rowIds().size() == 1)) {
            return;
        }
        List<String> rowIds = Layout.rowIds(table);
        int bottom = Math.max(
                top, cover.rowIds().stream().mapToInt(rowIds::indexOf).max().orElse(top));
        int right = Math.max(
                left, cover.columns().stream().mapToInt(order::indexOf).max().orElse(left));
        List<List<Grid.Cell>> area = slots.subList(top, bottom + 1).stream()
                .map(row -> row.subList(left, right + 1))
                .toList();
        if (area.stream()
                .flatMap(List::stream)
                .noneMatch(other -> other != cell && (merged.contains(other) || holdsContent(other.element)))) {
            area.forEach(row -> Collections.fill(row, cell));
            merged.add(cell);
        }
    }

    private int width(Column column) {
        OptionalInt was = base.width(column);
        return Stream.of(mine.width(column), theirs.width(column))
                .filter(width -> width.isPresent() && !width.equals(was))
                .findFirst()
                .orElse(was)
                .orElse(COLUMN_WIDTH);
    }

    private static boolean holdsContent(@Nullable Element cell) {
        return cell != null && !Inlines.isEmpty(cell.children());
    }
}
