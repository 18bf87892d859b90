package dev.quoin.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Media;
import java.util.List;
import org.junit.jupiter.api.Test;

class ToolsIT extends InBrowser {
    private static final String PIXEL =
            "data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7";

    @Test
    void aLinkHasACardToOpenEditAndRemoveIt() {
        Person person = open("see this").doubleClick("this").press("Control+k");
        Page page = person.page;
        person.type("example.com/a\n");
        saved(page, "see [this](https://example.com/a)");
        person.clickAfter("th").press("Control+k");
        assertThat(page.getByLabel("Address").inputValue()).isEqualTo("https://example.com/a");
        page.getByLabel("Address").fill("/drops");
        person.press("Enter");
        saved(page, "see [this](/drops)");
        assertAccessible(page);
        assertThat(page.context().waitForPage(() -> click(page, "Open /drops")).url())
                .endsWith("/drops");
        page.bringToFront();
        person.clickAfter("th");
        click(page, "Remove link");
        person.press("End").type(" at https://example.com/b, ok");
        expect(page, () -> page.locator(".block a").allTextContents(), List.of("https://example.com/b"));
    }

    @Test
    void codeKeepsItsIndentationAndTakesItsLanguage() {
        Person person = open("").type("```python\nif a:\n").press("Tab").type("b\nc");
        saved(person.page, "```python\nif a:\n  b\n  c\n```");
        person.press("Shift+ArrowUp", "Tab");
        saved(person.page, "```python\nif a:\n    b\n    c\n```");
        person.press("Shift+Tab", "Shift+Tab", "Control+End", "ArrowDown").type("out");
        saved(person.page, "```python\nif a:\nb\nc\n```\n\nout");
    }

    @Test
    void formulasAreDrawnByKatexWithALivePreview() {
        Page page = open("$$\n\\boxed{x}\n$$").page;
        page.locator(".block .katex .fbox").waitFor();
        page.locator(".q-math").click();
        page.getByLabel("LaTeX").fill("\\frac{a}{");
        page.locator(".preview .katex-error").waitFor();
        page.keyboard().type("b}");
        page.locator(".preview .mfrac").waitFor();
        assertAccessible(page);
        click(page, "Save");
        saved(page, "$$\n\\frac{a}{b}\n$$");
        expect(page, () -> page.evaluate("[...document.fonts].some(font => font.status === 'loaded')"), true);
    }

    @Test
    void aPictureGetsACaption() {
        Person person = open("text\n\n![dot](" + PIXEL + ")").press("ArrowDown");
        click(person.page, "Caption");
        person.type("A dot\n");
        person.page.locator("figcaption:text('A dot')").click();
        person.press("End").type(", enlarged\n");
        holds(person.page, "'caption':'A dot, enlarged'");
    }

    @Test
    void findOpensAHiddenTabAndLeavesTheCaretThere() {
        Person person = open("").type("/tabs\nshown");
        Page page = person.page;
        click(page, "Add tab");
        person.type("a needle");
        page.getByText("Tab 1").click();
        awaitAnswers(page);
        assertThat(page.getByText("a needle").isVisible()).isFalse();
        person.press("Control+f").type("NEEDLE");
        assertThat(page.locator(".hit.current").isVisible()).isTrue();
        assertAccessible(page);
        person.press("Escape").type("pin");
        expect(page, () -> server.get(document + "?format=text").text(), "Tab 1\nshown\nTab 2\na pin\n");
    }

    @Test
    void replaceTakesOneMatchOrAll() {
        Person person = open("cat **cat**\n\n- Cat, cat").press("Control+f").type("cat");
        Page page = person.page;
        page.getByLabel("Replace with").fill("cats");
        click(page, "Replace");
        saved(page, "cats **cat**\n\n- Cat, cat");
        page.getByLabel("Replace with").fill("dog");
        click(page, "Replace all");
        saved(page, "dogs **dog**\n\n- dog, dog");
        person.press("Escape", "Control+z");
        saved(page, "cats **cat**\n\n- Cat, cat");
    }

    @Test
    void blocksAreTurnedDuplicatedMovedAndSelectedByKey() {
        Person person = open("one\n\ntwo\n\nthree").doubleClick("one");
        Page page = person.page;
        click(page, "Turn into");
        choose(page, "Heading 2");
        person.press("Control+d", "Control+Shift+ArrowDown");
        saved(page, "## one\n\ntwo\n\n## one\n\nthree");
        person.clickAfter("two").press("Escape", "Shift+ArrowDown", "Shift+ArrowDown", "Shift+ArrowUp");
        assertThat(page.locator(".block.selected").allTextContents()).containsExactly("two", "one");
        person.press("Delete", "ArrowLeft").type("\n/bulleted li\nitem");
        saved(page, "## one\n\n- item\n\nthree");
    }

    @Test
    void aDragScrollsThePage() {
        Page page = open("first\n\n" + "line\n\n".repeat(60)).page;
        page.getByText("first").hover();
        page.getByLabel("Block menu").hover();
        page.mouse().down();
        page.mouse().move(400, 795, new Mouse.MoveOptions().setSteps(3));
        page.waitForFunction("() => document.querySelector('.ProseMirror').getBoundingClientRect().bottom < 700");
        page.mouse().up();
        saved(page, "line\n\n".repeat(60) + "first");
    }

    @Test
    void theTitleFollowsTheFirstLineUntilSomeoneNamesIt() {
        Person person = open("").type("Plans");
        Page page = person.page;
        Page other = visit(document);
        expect(page, () -> page.getByLabel("Title").inputValue(), "Plans");
        page.getByLabel("Title").fill("Named");
        person.press("Enter").type("Big ");
        saved(page, "Big Plans");
        expect(other, () -> List.of(other.title(), lines(other).get(0)), List.of("Named", "Big Plans"));
        server.call("PATCH", document, "{\"title\":\"Again\"}").expect(200);
        expect(other, () -> other.getByLabel("Title").inputValue(), "Again");
    }

    @Test
    void cutAndPasteInPlaceChangesNothing() {
        Person person = open("- one two\n- three four").drag("two", "three").press("Control+x");
        saved(person.page, "- one  four");
        person.press("Control+v");
        saved(person.page, "- one two\n- three four");
    }

    @Test
    void caretKeysFollowTheRowsOfAWrappedLine() {
        Person person = open("word ".repeat(60) + "end\n\nשלום").press("ArrowDown");
        person.type("<").press("End").type(">");
        awaitAnswers(person.page);
        String text = lines(person.page).get(0);
        assertThat(text).matches("(word )+<(word )+word> (word )+end");
        person.press("Control+End", "ArrowRight").type("1");
        expect(person.page, () -> lines(person.page).get(1), "שלו1ם");
    }

    @Test
    void newBlocksShowPlaceholdersAndMenusShowIconsAndSwatches() {
        Person person = open("text").press("End").type("\n/steps\n");
        Page page = person.page;
        page.locator(".q-steps").waitFor();
        assertThat(page.locator(".q-steps").textContent()).isEmpty();
        assertThat((List<?>) page.locator(".q-steps [data-hint]")
                        .evaluateAll("all => all.map(line => getComputedStyle(line, '::before').content)"))
                .hasSize(4)
                .noneMatch("none"::equals);
        person.type("/");
        assertThat(page.locator("#menu .q-icon").count())
                .isEqualTo(page.locator("#menu [role=option]").count());
        assertIconsAreDrawn(page);
        person.press("Backspace").doubleClick("text");
        click(page, "Highlight");
        assertThat(page.locator(".swatch").count()).isEqualTo(10);
        BoundingBox text = page.getByText("text", new Page.GetByTextOptions().setExact(true))
                .boundingBox();
        assertThat(page.locator("#menu").boundingBox().y).isGreaterThan(text.y + text.height - 4);
        assertIconsAreDrawn(page);
    }

    private static void assertIconsAreDrawn(Page page) {
        assertThat((List<?>) page.locator(".q-icon").evaluateAll("""
                all => all.filter(icon => !getComputedStyle(icon).maskImage.includes('svg')).map(icon => icon.className)""")).isEmpty();
    }

    @Test
    void paperGetsTheWholeDocumentAndNoControls() {
        Page page = open("<details><summary>Folded</summary>Inside</details>\n\n" + "line\n\n".repeat(120)).page;
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(page.locator("header:visible, .document-bar:visible, button:visible")
                        .count())
                .isZero();
        assertThat(page.evaluate("""
                [...document.querySelectorAll('.block, summary + div')]
                    .every(each => each.checkVisibility({contentVisibilityAuto: true}))""")).isEqualTo(true);
    }
}
