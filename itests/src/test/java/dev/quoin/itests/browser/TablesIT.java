package dev.quoin.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TablesIT extends InBrowser {
    private static final String TABLE = "above\n\n| a1 | a2 | a3 |\n|-|-|-|\n| b1 | b2 | b3 |\n| c1 | c2 | c3 |";

    /** The stored rows, with commas between cells. */
    private void cells(Page page, String wanted) {
        expect(
                page,
                () -> server.get(document + "?format=text")
                        .text()
                        .replaceAll("^above\n|\n$", "")
                        .replace('\t', ',')
                        .replace("\n", " / "),
                wanted);
        awaitAnswers(page);
    }

    private static void drag(Page page, double x, double y, double toX, double toY) {
        page.mouse().move(x, y);
        page.mouse().down();
        page.mouse().move(toX, toY, new Mouse.MoveOptions().setSteps(4));
        page.mouse().up();
    }

    @Test
    void aDragDownAColumnSelectsJustThoseCells() {
        Person person = open(TABLE).drag("a2", "c2");
        BoundingBox range = person.page.locator(".q-cell-range").boundingBox();
        BoundingBox cell = person.page.locator("th").nth(1).boundingBox();
        assertThat(List.of(range.x, range.width)).containsExactly(cell.x, cell.width);
        assertAccessible(person.page);
        person.press("Delete");
        cells(person.page, "a1,,a3 / b1,,b3 / c1,,c3");
    }

    @Test
    void selectAllTakesTheCellFirstEvenAnEmptyOne() {
        Person person = open(TABLE).clickAfter("b2").press("Control+a").type("x");
        cells(person.page, "a1,a2,a3 / b1,x,b3 / c1,c2,c3");
        person.press("Backspace", "Control+a");
        cells(person.page, "a1,a2,a3 / b1,,b3 / c1,c2,c3");
        person.press("Control+a", "Delete");
        cells(person.page, ",, / ,, / ,,");
    }

    @Test
    void upAndDownStayInTheColumnAndLeadOutBelow() {
        Person person = open(TABLE).clickAfter("a2").press("ArrowDown").type("!");
        person.press("ArrowDown", "Shift+ArrowUp", "Control+b");
        holds(person.page, "{'text':'b2!','bold':true}");
        person.clickAfter("c3")
                .press("ArrowUp")
                .type("?")
                .press("ArrowDown", "ArrowDown")
                .type("below");
        cells(person.page, "a1,a2,a3 / b1,b2!,b3? / c1,c2,c3 / below");
    }

    @Test
    void handlesInsertMoveAndDelete() {
        Person person = open(TABLE).clickAfter("b2");
        Page page = person.page;
        click(page, "Row menu");
        choose(page, "Insert row above");
        person.type("new");
        cells(page, "a1,a2,a3 / ,new, / b1,b2,b3 / c1,c2,c3");
        click(page, "Column menu");
        choose(page, "Move column right");
        cells(page, "a1,a3,a2 / ,,new / b1,b3,b2 / c1,c3,c2");
        BoundingBox handle = page.getByLabel("Row menu").boundingBox();
        BoundingBox last = page.locator("tr").last().boundingBox();
        drag(page, handle.x + 5, handle.y + 12, handle.x + 5, last.y + 10);
        cells(page, "a1,a3,a2 / b1,b3,b2 / c1,c3,c2 / ,,new");
        click(page, "Column menu");
        choose(page, "Insert column left");
        cells(page, "a1,a3,,a2 / b1,b3,,b2 / c1,c3,,c2 / ,,,new");
        for (String line : List.of("Row", "Column")) {
            person.clickAfter("b1");
            click(page, line + " menu");
            choose(page, "Delete");
            awaitAnswers(page);
            person.press("Control+z");
            cells(page, "a1,a3,,a2 / b1,b3,,b2 / c1,c3,,c2 / ,,,new");
        }
        person.press("Control+y");
        cells(page, "a3,,a2 / b3,,b2 / c3,,c2 / ,,new");
    }

    @Test
    void aBorderIsDraggedAndCellsAreColouredAndAligned() {
        Person person = open(TABLE);
        Page page = person.page;
        BoundingBox cell = page.locator("th").first().boundingBox();
        drag(page, cell.x + cell.width - 1, cell.y + 9, cell.x + cell.width + 100, cell.y + 9);
        expect(page, () -> Math.abs(page.locator("th").first().boundingBox().width - cell.width - 100) < 3, true);
        person.drag("b1", "b2");
        click(page, "Colour");
        choose(page, "Green");
        click(page, "Align");
        choose(page, "Align right");
        expect(page, () -> page.locator("td[style*=right][style*=background]").allTextContents(), List.of("b1", "b2"));
    }

    @Test
    void copiedCellsAreOnTheClipboardBeforeTheHostAnswers() {
        Person person = open(TABLE).drag("a2", "b3");
        Line.OFFLINE.begin(person.page);
        person.press("Control+c");
        expect(person.page, () -> person.page.evaluate("navigator.clipboard.readText()"), "a2\ta3\nb2\tb3");
    }

    @Test
    void cellsTravelOneByOneAlsoToAndFromSpreadsheets() {
        Person person = open(TABLE).drag("a1", "b2").press("Control+c");
        Page page = person.page;
        expect(page, () -> page.evaluate("navigator.clipboard.readText()"), "a1\ta2\nb1\tb2");
        person.clickAfter("c2").press("Control+v");
        cells(page, "a1,a2,a3 / b1,b2,b3 / c1,a1,a2 / ,b1,b2");
        page.evaluate(
                "parts => navigator.clipboard.write([new ClipboardItem(Object.fromEntries(Object.entries(parts)"
                        + ".map(([type, text]) => [type, new Blob([text], {type})])))])",
                Map.of("text/plain", "1\t2\r\n", "text/html", "<table><tr><td>1</td><td>2</td></tr></table>"));
        person.clickAfter("c1").press("Control+v");
        cells(page, "a1,a2,a3 / b1,b2,b3 / 1,2,a2 / ,b1,b2");
    }

    @Test
    void theBarCoversNoTextAndStaysInSightInALongTable() {
        Person person =
                open(TABLE + "\n| x | y | z |".repeat(60) + "\n| far | y | z |").clickAfter("a1");
        BoundingBox bar = person.page.locator(".block-actions").boundingBox();
        assertThat(bar.y + bar.height).isLessThan(person.page.getByText("above").boundingBox().y);
        person.page.getByText("far").click();
        assertThat(person.page.locator(".block-actions").boundingBox().y).isBetween(0.0, 60.0);
        assertThat(person.page.getByLabel("Column menu").boundingBox().y).isPositive();
    }
}
