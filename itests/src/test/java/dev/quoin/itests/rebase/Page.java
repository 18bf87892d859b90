package dev.quoin.itests.rebase;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a reader finds in a document's JSON: each letter, and where it stands. It uses no code of Quoin's. */
final class Page {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Set<String> HOMES = Set.of(
            "table-data-cell",
            "tabs-item-heading",
            "tabs-item-content",
            "step-list-item-heading",
            "step-list-item-content");

    /** {@code home} is the cell, heading or panel that it is in, and {@code table} the table; or null. */
    record Letter(int order, int line, boolean bold, JsonNode home, JsonNode table, int row, int column) {}

    final Map<Character, Letter> letters = new LinkedHashMap<>();
    final List<String> faults = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    int lines;

    Page(String json) {
        try {
            for (JsonNode block : JSON.readTree(json)) {
                block.get("value").forEach(root -> read(root, new Letter(0, 0, false, null, null, 0, 0)));
                text.append("\n");
                if (block.get("value").size() > 1) {
                    faults.add("a block has several roots");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Only these are unique. Plugins add words of their own, such as "Tab 2". */
    static boolean isLetter(char unit) {
        return unit >= '一';
    }

    private void read(JsonNode node, Letter around) {
        String type = node.path("type").asText();
        if (!node.has("children")) {
            for (char unit : node.get("text").asText().toCharArray()) {
                text.append(unit);
                var letter = new Letter(
                        text.length(),
                        lines,
                        node.path("bold").asBoolean(),
                        around.home,
                        around.table,
                        around.row,
                        around.column);
                if (isLetter(unit) && letters.put(unit, letter) != null) {
                    faults.add(unit + " is doubled");
                }
            }
        } else if (type.equals("table")) {
            readTable(node);
        } else {
            boolean inline = type.equals("link");
            lines += inline ? 0 : 1;
            text.append(inline ? "" : "[");
            Letter here = HOMES.contains(type)
                    ? new Letter(0, 0, false, node, around.table, around.row, around.column)
                    : around;
            node.get("children").forEach(child -> read(child, here));
            text.append(inline ? "" : "]");
        }
    }

    private void readTable(JsonNode table) {
        Set<List<Integer>> filled = new HashSet<>();
        int width = 0;
        int row = 0;
        for (JsonNode cells : table.get("children")) {
            int column = 0;
            for (JsonNode cell : cells.get("children")) {
                while (filled.contains(List.of(row, column))) {
                    column++;
                }
                read(cell, new Letter(0, 0, false, null, table, row, column));
                for (int down = 0; down < cell.path("props").path("rowSpan").asInt(1); down++) {
                    for (int across = 0;
                            across < cell.path("props").path("colSpan").asInt(1);
                            across++) {
                        width = Math.max(width, column + across + 1);
                        if (!filled.add(List.of(row + down, column + across))) {
                            faults.add("two cells overlap");
                        }
                    }
                }
            }
            text.append("/");
            row++;
        }
        if (filled.size() != width * row) {
            faults.add("a table is not rectangular");
        }
    }

    @Override
    public String toString() {
        return text.toString().replace("\n", " | ");
    }
}
