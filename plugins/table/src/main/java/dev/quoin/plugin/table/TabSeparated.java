package dev.quoin.plugin.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Cells as spreadsheets put them on the clipboard: tabs between them, and quotes around one that holds a tab or a line end. */
final class TabSeparated {
    private TabSeparated() {}

    static String write(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(TabSeparated::quoted).collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }

    private static String quoted(String cell) {
        return cell.startsWith("\"") || cell.contains("\t") || cell.contains("\n")
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell;
    }

    static List<List<String>> read(String pasted) {
        String text = pasted.replace("\r\n", "\n").replace('\r', '\n');
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        int start = 0;
        while (start < text.length() || !row.isEmpty()) {
            int end = endOfQuoted(text, start);
            if (end >= 0) {
                row.add(text.substring(start + 1, end - 1).replace("\"\"", "\""));
            } else {
                end = start;
                while (!endsCell(text, end)) {
                    end++;
                }
                row.add(text.substring(start, end));
            }
            if (!text.startsWith("\t", end)) {
                rows.add(row);
                row = new ArrayList<>();
            }
            start = end + 1;
        }
        return rows;
    }

    /** The offset after the closing quote; -1 unless the quotes are around the whole cell. */
    private static int endOfQuoted(String text, int start) {
        if (!text.startsWith("\"", start)) {
            return -1;
        }
        int quote = text.indexOf('"', start + 1);
        while (quote >= 0 && text.startsWith("\"\"", quote)) {
            quote = text.indexOf('"', quote + 2);
        }
        return quote >= 0 && endsCell(text, quote + 1) ? quote + 1 : -1;
    }

    private static boolean endsCell(String text, int offset) {
        return offset == text.length() || text.charAt(offset) == '\t' || text.charAt(offset) == '\n';
    }
}
