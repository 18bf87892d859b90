package dev.quoin.core.editor.input;

import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Range;
import dev.quoin.api.model.Text;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.editor.edits.Selections;
import dev.quoin.core.editor.edits.TextEdits;
import java.util.List;

/** The white space that the lines of verbatim text begin with. */
final class Indentation {
    private static final String LEVEL = "  ";

    private final Transaction transaction;

    Indentation(Transaction transaction) {
        this.transaction = transaction;
    }

    /** As much of a line's indentation as lies before a point in it. */
    String before(Point caret) {
        String text = Inlines.units(transaction.line(caret).children());
        int start = lineStart(text, caret.offset());
        int end = start;
        while (end < caret.offset() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(start, end);
    }

    /** Tab (+1) or Shift+Tab (-1), with the selection in one verbatim element. */
    void change(int direction) {
        Range selection = transaction.selection();
        if (direction > 0 && selection.isCollapsed()) {
            new Selections(transaction).replace(LEVEL);
            return;
        }
        Point point = selection.focus();
        String text = Inlines.units(transaction.line(point).children());
        int anchor = selection.anchor().offset();
        int focus = point.offset();
        int from = Math.min(anchor, focus);
        int first = lineStart(text, from);
        // A selection that ends at the start of a line has none of that line.
        int start = lineStart(text, Math.max(from, Math.max(anchor, focus) - 1));
        for (; start >= first; start = start == 0 ? -1 : lineStart(text, start - 1)) {
            String added = direction > 0 ? levelFor(text, start) : "";
            int removed = direction > 0 ? 0 : levelAt(text, start);
            new TextEdits(transaction).splice(point.at(start), start + removed, List.of(Text.of(added)));
            anchor = moved(anchor, start, added.length() - removed);
            focus = moved(focus, start, added.length() - removed);
        }
        transaction.setCursor(transaction.cursor().select(new Range(point.at(anchor), point.at(focus))));
    }

    private static String levelFor(String text, int start) {
        return text.startsWith("\n", start) ? "" : text.startsWith("\t", start) ? "\t" : LEVEL;
    }

    private static int levelAt(String text, int start) {
        return text.startsWith(LEVEL, start)
                ? LEVEL.length()
                : text.startsWith(" ", start) || text.startsWith("\t", start) ? 1 : 0;
    }

    private static int moved(int offset, int lineStart, int by) {
        return offset > lineStart ? Math.max(lineStart, offset + by) : offset;
    }

    private static int lineStart(String text, int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }
}
