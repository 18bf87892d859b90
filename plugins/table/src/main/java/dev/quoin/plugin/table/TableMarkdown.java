package dev.quoin.plugin.table;

import static dev.quoin.plugin.table.TableElements.ALIGN;
import static dev.quoin.plugin.table.TableElements.AS_HEADER;
import static dev.quoin.plugin.table.TableElements.COL_SPAN;
import static dev.quoin.plugin.table.TableElements.HEADER_ROW;
import static dev.quoin.plugin.table.TableElements.ROW_SPAN;

import dev.quoin.api.markdown.MarkdownContent;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Props;
import java.util.List;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/** Tables in GitHub's Markdown, where a header is a must: a blank one stands for none. */
final class TableMarkdown {
    private TableMarkdown() {}

    static boolean isBlankHeader(Node row) {
        boolean blank = row.getParent() instanceof TableHead && row.getParent().getNext() != null;
        for (Node cell = row.getFirstChild(); cell != null && blank; cell = cell.getNext()) {
            blank = cell.getFirstChild() == null;
        }
        return blank;
    }

    static @Nullable Props readCell(TableCell cell) {
        Props props = Props.of(AS_HEADER, cell.isHeader());
        if (cell.isHeader() && isBlankHeader(cell.getParent())) {
            return null;
        }
        return cell.getAlignment() == null
                ? props
                : props.with(
                        ALIGN,
                        TableElements.Horizontal.valueOf(cell.getAlignment().name()));
    }

    /** Null for merged cells, or blocks inside cells, which only HTML can say. */
    static @Nullable Node write(Element table, MarkdownContent content) {
        List<Element> rows = table.elements();
        if (rows.isEmpty()
                || !rows.stream()
                        .allMatch(row ->
                                !row.holdsText() && row.elements().stream().allMatch(TableMarkdown::isSimple))) {
            return null;
        }
        List<Element> first = rows.get(0).elements();
        boolean headed = table.get(HEADER_ROW) || first.stream().allMatch(cell -> cell.get(AS_HEADER));
        if (headed && rows.size() > 1 && first.stream().allMatch(cell -> Inlines.isEmpty(cell.children()))) {
            return null;
        }
        var head = new TableHead();
        head.appendChild(row(
                headed ? first : first.stream().map(cell -> cell.withText("")).toList(), content));
        var body = new TableBody();
        rows.stream().skip(headed ? 1 : 0).forEach(row -> body.appendChild(row(row.elements(), content)));
        var block = new TableBlock();
        block.appendChild(head);
        block.appendChild(body);
        return block;
    }

    private static boolean isSimple(Element cell) {
        return cell.holdsText() && cell.get(COL_SPAN) <= 1 && cell.get(ROW_SPAN) <= 1;
    }

    private static Node row(List<Element> cells, MarkdownContent content) {
        var row = new TableRow();
        for (Element cell : cells) {
            TableCell written = content.inlineIn(new TableCell(), cell);
            cell.find(ALIGN).ifPresent(align -> written.setAlignment(TableCell.Alignment.valueOf(align.name())));
            row.appendChild(written);
        }
        return row;
    }
}
