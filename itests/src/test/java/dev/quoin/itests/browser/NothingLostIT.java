package dev.quoin.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import dev.quoin.itests.host.Thorough;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Ordinary things that a slow line, an input method or a closed tab must not spoil. */
@Thorough
class NothingLostIT extends InBrowser {
    private void check(Line line, String markdown, Consumer<Person> acts, String wanted) {
        Person person = open(markdown);
        line.begin(person.page);
        acts.accept(person);
        line.end(person.page);
        saved(person.page, wanted);
        Page fresh = visit(document);
        expect(fresh, () -> lines(fresh).equals(lines(person.page)), true);
    }

    @ParameterizedTest
    @EnumSource
    void aClickElsewhereCommitsAComposition(Line line) {
        check(
                line,
                "one two\n\nthree four",
                person -> person.clickAfter("two")
                        .compose("abc")
                        .clickAfter("three")
                        .type("!"),
                "one twoabc\n\nthree! four");
    }

    @ParameterizedTest
    @EnumSource
    void aWordIsComposedAnew(Line line) {
        check(
                line,
                "fix wrod here",
                person -> person.press("End").recompose("wrod", 4, 8).commit("word"),
                "fix word here");
    }

    @ParameterizedTest
    @EnumSource
    void aCompositionReplacesASelectionAcrossBlocks(Line line) {
        check(
                line,
                "one two\n\nthree four",
                person -> person.drag("two", "three").compose("に").commit("二"),
                "one 二 four");
    }

    @ParameterizedTest
    @EnumSource
    void aClickInAnUnconfirmedLineHolds(Line line) {
        check(
                line,
                "start",
                person -> person.press("End")
                        .type("\n- first\nsecond\nthird")
                        .clickAfter("fir")
                        .type("X"),
                "start\n\n- firXst\n- second\n- third");
    }

    @ParameterizedTest
    @EnumSource
    void aDoubleClickAfterDeletingTakesThatWord(Line line) {
        check(
                line,
                "one two three four",
                person -> person.press("Delete", "Delete", "Delete", "Delete")
                        .doubleClick("three")
                        .type("3"),
                "two 3 four");
    }

    @ParameterizedTest
    @EnumSource
    void caretKeysFollowKeysThatOnlyTheHostUnderstands(Line line) {
        check(
                line,
                "| a | bcd |\n|-|-|\n\nend",
                person -> person.press("Tab", "End")
                        .type("X")
                        .clickAfter("end")
                        .press("Enter", "Enter", "ArrowUp")
                        .type("text :rocket\n")
                        .press("ArrowDown")
                        .type("**bold**")
                        .press("ArrowLeft")
                        .type("Y"),
                "| a   | bcdX |\n| --- | ---- |\n\nend\n\ntext 🚀\n\n**bolYd**");
    }

    @ParameterizedTest
    @EnumSource
    void undoTakesBackAWord(Line line) {
        Person person = open("");
        person.page.clock().setFixedTime(0);
        line.begin(person.page);
        person.type("one two three").press("Control+z");
        person.page.clock().setFixedTime(10_000);
        person.type("fold");
        person.page.clock().setFixedTime(20_000);
        person.type("ed").press("Control+z");
        line.end(person.page);
        saved(person.page, "one twofold");
    }

    @ParameterizedTest
    @EnumSource
    void aFormTakesTheKeysThatFollowItsChoice(Line line) {
        check(line, "", person -> person.type("/equation\nx^2").press("Control+Enter"), "$$\nx^2\n$$");
    }

    @Test
    void aWordThatIsStillBeingComposedOutlastsAReload() {
        Person person = open("one").press("End").compose("abc");
        assertThat(status(person.page)).isEqualTo("Editing");
        person.page.reload();
        saved(person.page, "oneabc");
        expect(person.page, () -> lines(person.page), List.of("oneabc"));
    }

    @Test
    void unsentEditsWaitForTheirOwnPersonsNextVisit() {
        Person person = open("one");
        BrowserContext browser = person.page.context();
        Line.OFFLINE.begin(person.page);
        person.press("End").type(" two\nfour").press("ArrowUp", "End").type(" three");
        person.page.getByText("Documents").click();
        List<String> warnings = new ArrayList<>();
        person.page.onDialog(dialog -> {
            warnings.add(dialog.type());
            dialog.accept();
        });
        person.page.waitForClose(() -> person.page.close(new Page.CloseOptions().setRunBeforeUnload(true)));
        assertThat(warnings).containsExactly("beforeunload");
        browser.setOffline(false);
        insert(0, 0, "zero ");

        Page other = visit(
                browser,
                document,
                server.post("/api/tokens", "{\"role\":\"editor\"}").string("token"));
        other.keyboard().type(">");
        saved(other, "\\>zero one");
        other.close();

        Page next = visit(browser, "/drops", server.token);
        next.getByText("have been sent").waitFor();
        assertThat(server.markdown(document)).isEqualTo("\\>zero one two three\n\nfour\n");
        expectNothingUnsent(next);
    }

    @Test
    void anOpenTabSendsWhatAClosedOneLeft() {
        Person person = open("one");
        Page other = visit(person.page.context(), document, server.token);
        Line.OFFLINE.begin(person.page);
        person.press("End").type(" two").page.close();
        other.context().setOffline(false);
        saved(other, "one two");
        expect(other, () -> lines(other), List.of("one two"));
    }

    @ParameterizedTest
    @EnumSource
    void aLinksFormReopensWithWhatWasJustSaved(Line line) {
        Consumer<Person> extend = person -> person.press("Control+k", "End").type("/a\n");
        check(line, "[word](https://example.com)", extend.andThen(extend), "[word](https://example.com/a/a)");
        Consumer<Person> link = person -> person.press("Control+k").type("https://example.com\n");
        check(
                line,
                "word",
                person -> link.andThen(extend).accept(person.doubleClick("word")),
                "[word](https://example.com/a)");
        check(
                line,
                "word",
                person -> link.andThen(extend).accept(person.press("End").type(" ")),
                "word [https://example.com](https://example.com/a)");
    }

    @ParameterizedTest
    @EnumSource
    void aFormulasFormReopensWithWhatWasJustSaved(Line line) {
        Consumer<Person> extend = person -> {
            person.page.locator(".block math").click(new Locator.ClickOptions().setForce(true));
            person.press("End").type("+1").press("Control+Enter");
        };
        check(line, "a $x^2$ b", extend.andThen(extend), "a $x^2+1+1$ b");
    }

    @ParameterizedTest
    @EnumSource
    void typingGoesOnAfterABoxIsTicked(Line line) {
        check(
                line,
                "- [ ] one\n- [ ] two",
                person -> {
                    person.clickAfter("two")
                            .page
                            .locator(".block input")
                            .first()
                            .click();
                    person.type(" more");
                },
                "- [x] one\n- [ ] two more");
    }

    @Test
    void aClickOnAnyLetterOfATabsTitleTakesTheCaret() {
        Person person = open("").type("/tabs\nfirst");
        click(person.page, "Add tab");
        awaitAnswers(person.page);
        person.clickBefore("b 1").type("Z").clickBefore("ab 2").type("Y");
        holds(person.page, "'TaZb 1'");
        holds(person.page, "'TYab 2'");
    }

    @Test
    void anEditWhoseAnswerWasLostIsNotMadeTwice() {
        Person person = open("one");
        person.page.route("**/view?*", route -> {
            route.fetch();
            route.abort();
        });
        mayFailToLoad();
        person.press("End").type("abc");
        expect(person.page, () -> server.markdown(document), "oneabc\n");
        person.type("d");
        BrowserContext browser = person.page.context();
        person.page.close();
        Page next = visit(browser, document, server.token);
        next.getByText("have been sent").waitFor();
        saved(next, "oneabcd");
    }

    @Test
    void editsGoOnBeingSentAfterThePersonLeavesTheDocument() {
        Person person = open("one");
        Line.OFFLINE.begin(person.page);
        person.press("End").type(" two").press("Home").type("zero ");
        person.page.getByText("Drops").click();
        person.page.context().setOffline(false);
        expect(person.page, () -> server.markdown(document), "zero one two\n");
    }

    @Test
    void whatAnotherWroteInsideAnUnconfirmedSelectionStays() {
        Person person = open("keep one two");
        Line.OFFLINE.begin(person.page);
        person.type("X").drag("one", "two").press("Backspace").type("Y");
        insert(0, 8, " unseen");
        Line.OFFLINE.end(person.page);
        saved(person.page, "Xkeep one unseen twoY");
        person.page.getByText("Someone wrote inside your selection").waitFor();
    }

    @Test
    void textThatTheHostRefusesIsHandedBack() {
        Person person = open("> [!NOTE]\n> noted");
        Line.OFFLINE.begin(person.page);
        person.press("End").type(" precious");
        server.post("/api/bundles/callout/stop", "").expect(200);
        try {
            Line.OFFLINE.end(person.page);
            assertThat(person.page.getByLabel("Text that is not saved").inputValue())
                    .isEqualTo(" precious");
            assertAccessible(person.page);
        } finally {
            server.post("/api/bundles/callout/start", "").expect(200);
        }
    }

    @Test
    void editsToADocumentThatWasErasedMeanwhileAreHandedBack() {
        Person person = open("one");
        person.page.route("**/view?*", Route::abort);
        mayFailToLoad();
        person.type("orphaned words");
        BrowserContext browser = person.page.context();
        person.page.close();
        server.delete(document + "?permanent=true");
        Page next = visit(browser, "/drops", server.token);
        assertThat(next.getByLabel("Text that is not saved").inputValue()).isEqualTo("orphaned words");
        click(next, "Dismiss");
        expectNothingUnsent(next);
    }

    private static void expectNothingUnsent(Page page) {
        expect(page, () -> page.evaluate("Object.keys(localStorage).some(key => key.startsWith('unsent'))"), false);
    }

    private void insert(int block, int offset, String text) {
        server.commands(
                        document,
                        "{'commands':[{'name':'insertText','blockId':'%s','offset':%d,'text':'%s'}]}"
                                .formatted(server.blockId(document, block), offset, text))
                .expect(200);
    }
}
