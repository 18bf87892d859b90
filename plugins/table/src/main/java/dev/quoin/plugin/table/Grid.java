package dev.quoin.plugin.table;

import static dev.quoin.api.QuoinException.invalid;
import static dev.quoin.api.QuoinException.refused;
import static dev.quoin.plugin.table.TableElements.AS_HEADER;
import static dev.quoin.plugin.table.TableElements.CELL;
import static dev.quoin.plugin.table.TableElements.COLUMN_WIDTH;
import static dev.quoin.plugin.table.TableElements.COL_SPAN;
import static dev.quoin.plugin.table.TableElements.HEADER_COLUMN;
import static dev.quoin.plugin.table.TableElements.HEADER_ROW;
import static dev.quoin.plugin.table.TableElements.ROW;
import static dev.quoin.plugin.table.TableElements.ROW_SPAN;
import static dev.quoin.plugin.table.TableElements.WIDTHS;

import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table as a rectangle of slots, to change and turn back into a table. A merged cell fills several slots. */
final class Grid {
    private static final int MOST_SLOTS = 1_000_000;

    /** Rows or columns, so that each change is written once for both. */
    enum Axis {
        ROW,
        COLUMN
    }

    /** A cell, shared by all the slots that it fills. */
    static final class Cell {
        Element element;

        Cell(Element element) {
            this.element = element;
        }
    }

    private Element table;
    private final List<Element> rows;
    private final List<Integer> widths;
    private List<List<Cell>> slots = new ArrayList<>();

    Grid(Element table) {
        this.table = table;
        this.rows = new ArrayList<>(table.elements());
        List<TreeMap<Integer, Cell>> placed =
                rows.stream().map(row -> new TreeMap<Integer, Cell>()).toList();
        for (int row = 0; row < rows.size(); row++) {
            int column = 0;
            for (Element element : rows.get(row).elements()) {
                while (placed.get(row).containsKey(column)) {
                    column++;
                }
                column = place(
                        new Cell(element),
                        placed.subList(row, row + Math.max(1, Math.min(element.get(ROW_SPAN), rows.size() - row))),
                        column);
            }
        }
        int columns = placed.stream()
                .mapToInt(row -> row.isEmpty() ? 1 : row.lastKey() + 1)
                .max()
                .orElseThrow(() -> invalid("the table has no rows"));
        placed.forEach(row ->
                slots.add(line(columns, column -> row.computeIfAbsent(column, gap -> new Cell(CELL.create())))));
        List<Integer> given = table.get(WIDTHS);
        this.widths = line(columns, column -> column < given.size() ? given.get(column) : COLUMN_WIDTH);
    }

    Grid(Element table, List<List<Cell>> slots, List<Integer> widths) {
        this.table = table;
        this.rows = new ArrayList<>(table.elements());
        this.slots = new ArrayList<>(slots);
        this.widths = new ArrayList<>(widths);
    }

    /** The table with an empty cell in each gap; the same instance if it has none. */
    static Element rectangular(Element table) {
        List<Element> rows = table.elements();
        boolean plain = rows.stream()
                .allMatch(row -> row.children().size() == rows.get(0).children().size()
                        && row.elements().stream()
                                .allMatch(cell -> cell.get(COL_SPAN) == 1 && cell.get(ROW_SPAN) == 1));
        if (plain) {
            return table;
        }
        Element filled = new Grid(table).toTable();
        return filled.children().equals(table.children()) ? table : filled;
    }

    private int place(Cell cell, List<? extends Map<Integer, Cell>> spanned, int column) {
        long end = column + (long) Math.max(1, cell.element.get(COL_SPAN));
        checkSize(rows.size(), end);
        spanned.forEach(row -> IntStream.range(column, (int) end).forEach(slot -> row.putIfAbsent(slot, cell)));
        return (int) end;
    }

    private static void checkSize(long rowCount, long columnCount) {
        if (rowCount * columnCount > MOST_SLOTS) {
            throw new QuoinException(
                    QuoinException.Kind.TOO_LARGE, "the table is over the limit of " + MOST_SLOTS + " cells");
        }
    }

    int size(Axis axis) {
        return axis == Axis.ROW ? rows.size() : widths.size();
    }

    Cell at(int row, int column) {
        return slots.get(row).get(column);
    }

    /** The first row or column that a cell is in, or with {@code last} the last; -1 if there is no such cell. */
    int indexOf(String cellId, Axis axis, boolean last) {
        IntSummaryStatistics found = IntStream.range(0, size(axis))
                .filter(i -> IntStream.range(0, size(other(axis)))
                        .anyMatch(j -> (axis == Axis.ROW ? at(i, j) : at(j, i))
                                .element
                                .id()
                                .equals(cellId)))
                .summaryStatistics();
        return found.getCount() == 0 ? -1 : last ? found.getMax() : found.getMin();
    }

    /** A merged cell that lies across the new row or column grows. */
    void insert(Axis axis, int index) {
        along(
                axis,
                lines -> lines.add(
                        index,
                        line(
                                lines.get(0).size(),
                                i -> index > 0
                                                && index < lines.size()
                                                && lines.get(index - 1).get(i)
                                                        == lines.get(index).get(i)
                                        ? lines.get(index).get(i)
                                        : new Cell(CELL.create()))));
        if (axis == Axis.ROW) {
            rows.add(index, ROW.create());
        } else {
            widths.add(index, COLUMN_WIDTH);
        }
    }

    /** Adds rows and columns at the far edges, until there are at least so many. */
    void growTo(int rowCount, int columnCount) {
        checkSize(Math.max(rowCount, rows.size()), Math.max(columnCount, widths.size()));
        while (widths.size() < columnCount) {
            widths.add(COLUMN_WIDTH);
            slots.forEach(row -> row.add(new Cell(CELL.create())));
        }
        while (rows.size() < rowCount) {
            insert(Axis.ROW, rows.size());
        }
    }

    /** Lets the first cell of a rectangle take the place of the others. */
    void spread(Rectangle area) {
        Cell cell = at(area.top(), area.left());
        slots.subList(area.top(), area.bottom() + 1)
                .forEach(row -> Collections.fill(row.subList(area.left(), area.right() + 1), cell));
    }

    void delete(Axis axis, int index) {
        along(axis, lines -> lines.remove(index));
        (axis == Axis.ROW ? rows : widths).remove(index);
    }

    void move(Axis axis, int from, int to) {
        along(axis, lines -> {
            for (int edge : new int[] {from, from + 1, to > from ? to + 1 : to}) {
                if (edge > 0 && edge < lines.size() && !Collections.disjoint(lines.get(edge - 1), lines.get(edge))) {
                    throw refused("that move would tear a merged cell apart: split it first");
                }
            }
            shift(lines, from, to);
        });
        shift(axis == Axis.ROW ? rows : widths, from, to);
    }

    /** Makes one cell of the rectangle that the cells fill, with all of their content. */
    void merge(Set<Cell> cells) {
        List<int[]> filled = new ArrayList<>();
        forEachSlot((row, column) -> {
            if (cells.contains(at(row, column))) {
                filled.add(new int[] {row, column});
            }
        });
        if (filled.size() != extent(filled, 0) * extent(filled, 1)) {
            throw invalid("the cells to merge must fill a rectangle");
        }
        List<Cell> inOrder =
                filled.stream().map(slot -> at(slot[0], slot[1])).distinct().toList();
        Cell merged = inOrder.get(0);
        merged.element = merged.element.withChildren(
                joined(inOrder.stream().map(cell -> cell.element).toList()));
        filled.forEach(slot -> slots.get(slot[0]).set(slot[1], merged));
    }

    void split(Cell cell) {
        boolean[] seen = {false};
        slots.forEach(row -> row.replaceAll(slot -> {
            boolean again = slot == cell && seen[0];
            seen[0] |= slot == cell;
            return again ? new Cell(CELL.create()) : slot;
        }));
    }

    int width(int column) {
        return widths.get(column);
    }

    void setWidth(int column, int width) {
        widths.set(column, width);
    }

    void toggleHeader(Prop<Boolean> which) {
        table = table.with(which, !table.get(which));
    }

    /** Keeps the headers at the edge, where the table has any. Otherwise header cells stay whichever they are. */
    void followHeaders() {
        if (table.get(HEADER_ROW) || table.get(HEADER_COLUMN)) {
            markHeaders();
        }
    }

    /** Makes the cells' own flags say what the table's do. */
    void markHeaders() {
        Set<Cell> done = new HashSet<>();
        forEachSlot((row, column) -> {
            Cell cell = at(row, column);
            boolean header = (row == 0 && table.get(HEADER_ROW)) || (column == 0 && table.get(HEADER_COLUMN));
            if (done.add(cell) && header != cell.element.get(AS_HEADER)) {
                cell.element = cell.element.with(AS_HEADER, header);
            }
        });
    }

    Element toTable() {
        Set<Cell> written = new HashSet<>();
        List<Element> result = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            int top = row;
            if (row > 0 && slots.get(row).stream().allMatch(written::contains)) {
                // Every cell here began in a row above, and a row cannot be empty.
                delete(Axis.ROW, row);
                return toTable();
            }
            result.add(rows.get(row)
                    .withChildren(IntStream.range(0, widths.size())
                            .filter(column -> written.add(at(top, column)))
                            .mapToObj(column -> withSpans(top, column))
                            .toList()));
        }
        return table.withChildren(result).with(WIDTHS, widths);
    }

    private Element withSpans(int row, int column) {
        Cell cell = at(row, column);
        int down = (int) IntStream.range(row, rows.size())
                .takeWhile(below -> at(below, column) == cell)
                .count();
        int across = (int) IntStream.range(column, widths.size())
                .takeWhile(beside -> at(row, beside) == cell)
                .count();
        Element element = down == cell.element.get(ROW_SPAN) ? cell.element : cell.element.with(ROW_SPAN, down);
        return across == element.get(COL_SPAN) ? element : element.with(COL_SPAN, across);
    }

    /** The content of all that have any, each on a line of its own. */
    static List<Node> joined(List<Element> all) {
        List<Element> cells =
                all.stream().filter(cell -> !Inlines.isEmpty(cell.children())).toList();
        List<Node> content = new ArrayList<>();
        boolean allText = cells.stream().allMatch(Element::holdsText);
        for (Element cell : cells) {
            if (allText && !content.isEmpty()) {
                content.add(Text.of("\n"));
            }
            content.addAll(
                    allText || !cell.holdsText()
                            ? cell.children()
                            : List.of(Block.paragraph("").root().withChildren(cell.children())));
        }
        return allText ? Inlines.normalize(content) : content;
    }

    private void along(Axis axis, Consumer<List<List<Cell>>> change) {
        List<List<Cell>> lines = axis == Axis.ROW ? slots : transposed(slots);
        change.accept(lines);
        slots = axis == Axis.ROW ? lines : transposed(lines);
    }

    void forEachSlot(BiConsumer<Integer, Integer> action) {
        IntStream.range(0, rows.size())
                .forEach(row -> IntStream.range(0, widths.size()).forEach(column -> action.accept(row, column)));
    }

    private static int extent(List<int[]> filled, int dimension) {
        IntSummaryStatistics range =
                filled.stream().mapToInt(slot -> slot[dimension]).summaryStatistics();
        return range.getMax() - range.getMin() + 1;
    }

    private static void shift(List<?> list, int from, int to) {
        Collections.rotate(list.subList(Math.min(from, to), Math.max(from, to) + 1), from < to ? -1 : 1);
    }

    static Axis other(Axis axis) {
        return axis == Axis.ROW ? Axis.COLUMN : Axis.ROW;
    }

    private static List<List<Cell>> transposed(List<List<Cell>> lines) {
        return line(
                lines.get(0).size(), i -> line(lines.size(), j -> lines.get(j).get(i)));
    }

    private static <T> List<T> line(int length, IntFunction<T> item) {
        return IntStream.range(0, length).mapToObj(item).collect(Collectors.toCollection(ArrayList::new));
    }
}
