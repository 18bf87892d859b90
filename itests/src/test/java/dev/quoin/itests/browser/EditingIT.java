package dev.quoin.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.KeyboardModifier;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class EditingIT extends InBrowser {
    private static void slash(Page page, String query) {
        page.keyboard().type("/" + query);
        press(page, "Enter");
    }

    @Test
    void toolbarHotkeysAndUndo() {
        Page page = open("one two").page;
        press(page, "Control+Shift+ArrowRight");
        click(page, "Bold");
        saved(page, "**one** two");
        click(page, "Link");
        page.getByLabel("Address").fill("/a");
        press(page, "Enter");
        saved(page, "[**one**](/a) two");
        press(page, "Control+z", "Control+z");
        saved(page, "one two");
        click(page, "Highlight");
        choose(page, "Red text");
        press(page, "Control+Alt+2");
        saved(page, "## <span style=\"color:#d1383d\">one</span> two");
    }

    @Test
    void theHandleMovesSelectsAndOpensTheMenu() {
        Page page = open("a\n\nb\n\nc").page;
        page.locator(".block").first().hover();
        page.getByLabel("Block menu").hover();
        page.mouse().down();
        BoundingBox last = page.locator(".block").last().boundingBox();
        page.mouse().move(last.x, last.y + last.height - 2, new Mouse.MoveOptions().setSteps(4));
        page.mouse().up();
        saved(page, "b\n\nc\n\na");
        page.locator(".block").nth(1).hover();
        page.getByLabel("Block menu").click(new Locator.ClickOptions().setModifiers(List.of(KeyboardModifier.SHIFT)));
        click(page, "Block menu");
        choose(page, "Turn into");
        choose(page, "Numbered list");
        saved(page, "b\n\n1. c\n2. a");
        assertThat(page.locator("ol[start='2']").textContent()).isEqualTo("a");
        press(page, "Backspace");
        saved(page, "b");
    }

    @Test
    void copyPasteAndFind() {
        Page page = open("# Needle\n\nhay needle").page;
        press(page, "Control+a", "Control+a", "Control+c");
        expect(page, () -> page.evaluate("navigator.clipboard.readText()"), "Needle\nhay needle");
        page.getByText("hay").click();
        press(page, "End", "Enter", "Control+v");
        saved(page, "# Needle\n\nhay needle\n\n# Needle\n\nhay needle");
        press(page, "Control+f");
        page.keyboard().type("needle\n");
        assertThat(List.of(
                        page.locator(".hit").count(),
                        page.locator(".find [role=status]").textContent()))
                .containsExactly(4, "2 of 4");
    }

    @Test
    void tasksAndTables() {
        Page page = open("- [ ] task\n\n| a |\n|-|").page;
        page.getByLabel("Done").click();
        page.locator("th").click();
        click(page, "Add column");
        press(page, "Tab");
        page.keyboard().type("b");
        press(page, "Tab");
        page.keyboard().type("c");
        saved(page, "- [x] task\n\n| a   | b   |\n| --- | --- |\n| c   |     |");
    }

    @Test
    void tabsAccordionStepsAndCarousel() {
        Page page = open("").page;
        slash(page, "tabs");
        click(page, "Add tab");
        page.getByText("Tab 2").waitFor();
        page.keyboard().type("second");
        page.getByText("Tab 1", new Page.GetByTextOptions().setExact(true)).click();
        assertThat(page.getByText("second").isVisible()).isFalse();
        page.locator("[data-tab='1']").click();
        page.keyboard().type("first");
        expect(page, () -> server.get(document + "?format=text").text(), "Tab 1\nfirst\nTab 2\nsecond\n");
        press(page, "Control+Enter");
        slash(page, "accordion");
        page.keyboard().type("A heading\nInside");
        click(page, "Fold");
        holds(page, "'isExpanded':false");
        holds(page, "'A heading'");
        for (String type : List.of("steps", "carousel")) {
            press(page, "Control+Enter");
            slash(page, type);
            page.locator(".q-" + type).waitFor();
            click(page, "Add");
            page.keyboard().type("added");
            expect(
                    page,
                    () -> page.locator(".q-" + type + " :is(li, section)")
                            .last()
                            .textContent(),
                    "added");
        }
    }

    @Test
    void codeMathPickersAndALiveTableOfContents() {
        Page page = open("").page;
        slash(page, "toc");
        page.locator(".q-contents").waitFor();
        page.keyboard().type("\n# Fresh\n");

        page.keyboard().type(":rocke");
        choose(page, "rocket");
        page.keyboard().type(" @support");
        choose(page, "support");
        page.keyboard().type("\n");
        slash(page, "equation");
        page.getByLabel("LaTeX").fill("\\frac12");
        click(page, "Save");
        page.locator(".katex .mfrac").waitFor();
        page.keyboard().type("\n```def f(): pass");
        click(page, "Language: javascript");
        page.locator("dialog select").selectOption("python");
        click(page, "Save");
        expect(page, () -> page.locator(".hljs-keyword").allTextContents(), List.of("def", "pass"));
        expect(page, () -> page.locator(".q-contents a").allTextContents(), List.of("Fresh"));
        assertThat(lines(page)).contains("🚀 @support");
    }

    @Test
    void menusOpenAfterKeysThatTheHostHasNotAnswered() {
        Page page = open("> quoted").page;
        addLatency(page, 150);
        press(page, "End", "Control+Enter");
        slash(page, "divider");
        press(page, "Enter");
        slash(page, "bullet");
        page.keyboard().type("item");
        saved(page, "> quoted\n\n---\n\n- item");
    }

    @Test
    void anImageIsUploadedAndResized() throws IOException {
        Page page = open("").page;
        var png = new ByteArrayOutputStream();
        javax.imageio.ImageIO.write(
                new java.awt.image.BufferedImage(200, 100, java.awt.image.BufferedImage.TYPE_INT_RGB), "png", png);
        slash(page, "image");
        page.waitForFileChooser(() -> click(page, "Upload an image"))
                .setFiles(new FilePayload("black.png", "image/png", png.toByteArray()));
        expect(page, () -> page.locator(".block img").evaluate("image => image.naturalWidth"), 200);
        page.locator(".resize-grip").hover();
        BoundingBox grip = page.locator(".resize-grip").boundingBox();
        page.mouse().down();
        page.mouse().move(grip.x + grip.width / 2 + 100, grip.y);
        page.mouse().up();
        holds(page, "'sizes':{'width':300,'height':150}");
    }
}
