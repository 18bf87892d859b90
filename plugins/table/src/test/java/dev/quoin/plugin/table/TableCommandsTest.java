package dev.quoin.plugin.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.ElementQuery;
import dev.quoin.api.model.Props;
import dev.quoin.testkit.Scenario;
import dev.quoin.testkit.TestHost;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TableCommandsTest {
    private final TestHost host = TestHost.of(new TablePlugin());

    @AfterEach
    void closeHost() {
        host.close();
    }

    @Test
    void rowsAndColumns() {
        assertThat(cells(command("insertTableRow"))).isEqualTo("a,b/c,d/,");
        assertThat(cells(command("insertTableRow", Props.of("insertMode", "before"))))
                .isEqualTo("a,b/,/c,d");
        assertThat(cells(command("insertTableColumn"))).isEqualTo("a,,b/c,,d");
        assertThat(cells(command("deleteTableRow", row(0)))).isEqualTo("c,d");
        assertThat(cells(command("deleteTableColumn", Props.of("path", List.of(0, 0, 1)))))
                .isEqualTo("a/c");
        assertThat(cells(command("moveTableRow", move(1, 0)))).isEqualTo("c,d/a,b");
        assertThat(cells(command("moveTableColumn", move(0, 1)))).isEqualTo("b,a/d,c");
        assertThat(cells(command("clearContents", column(1)))).isEqualTo("a,/c,");
        assertThatThrownBy(() -> after(command("deleteTableRow"), command("deleteTableRow")))
                .hasMessageContaining("needs a row");
        assertThatThrownBy(() -> after(command("deleteTableRow", row(5)))).hasMessageContaining("from 0 to 1");
    }

    @Test
    void mergedCellsKeepTheirTextAndGrowAndShrink() {
        Command mergeRow = command("mergeCells", row(1));
        Command mergeColumn = command("mergeCells", column(0));
        assertThat(cells(mergeRow)).isEqualTo("a,b/c/d");
        assertThat(after(mergeColumn, command("insertTableRow", row(0))).getHTML())
                .contains("<th rowspan=\"3\">a<br>c</th>");
        assertThat(cells(mergeColumn, command("deleteTableRow", row(0)))).isEqualTo("a/c,d");
        assertThat(cells(mergeRow, command("splitCell", row(1)))).isEqualTo("a,b/c/d,");
        assertThatThrownBy(() -> after(mergeColumn, command("moveTableRow", move(0, 1))))
                .hasMessageContaining("merged cell");
    }

    @Test
    void headersWidthsAndCellStyles() {
        Editor editor = after(
                command("toggleHeaderRow"),
                command("toggleHeaderColumn"),
                command("setColumnWidth", column(1).with("width", 600)),
                command("setCellBackgroundColor", Props.of("color", "red")),
                command("setCellTextColor", Props.of("color", "blue")),
                command("setCellHorizontalAlign", Props.of("align", "right")),
                command("setCellVerticalAlign", Props.of("align", "middle")));
        assertThat(editor.getHTML())
                .contains(
                        "<tr><th>a</th><td>b</td></tr>",
                        "width:75%",
                        "text-align:right;vertical-align:middle;background-color:red;color:blue");
    }

    @Test
    void aTableIsInsertedAtAGivenSize() {
        Props arguments = Props.of("rows", 2, "columns", 4).with("at", 0);
        Editor editor = Scenario.given(host, "")
                .when(e -> e.execute("Table.insertTable", arguments))
                .editor();
        assertThat(editor.getElements(ElementQuery.in(tableOf(editor)).type("table-data-cell")))
                .hasSize(8);
    }

    @Test
    void tabInTheLastCellAddsARow() {
        Scenario.given(host, "|a|\n|-|\n|b‸|").when(e -> e.pressKey("Tab")).then("| a   |\n| --- |\n| b   |\n| ‸   |");
    }

    private interface Command extends Consumer<Editor> {}

    private static Command command(String name) {
        return command(name, Props.EMPTY);
    }

    private static Command command(String name, Props arguments) {
        return editor -> editor.execute("Table." + name, arguments.with("blockId", tableOf(editor)));
    }

    /** Runs the commands on a table of two rows and two columns, with the caret at the lower left. */
    private Editor after(Command... commands) {
        return Scenario.given(host, "|a|b|\n|-|-|\n|c‸|d|")
                .when(e -> Stream.of(commands).forEach(command -> command.accept(e)))
                .editor();
    }

    /** Rows between slashes, cells between commas. */
    private String cells(Command... commands) {
        return after(commands)
                .getPlainText()
                .replaceAll("\n$", "")
                .replace("\n", "/")
                .replace("\t", ",");
    }

    private static String tableOf(Editor editor) {
        return editor.getEditorValue().get(0).id();
    }

    private static Props row(int index) {
        return Props.of("row", index);
    }

    private static Props column(int index) {
        return Props.of("column", index);
    }

    private static Props move(int from, int to) {
        return Props.of("from", from, "to", to);
    }
}
