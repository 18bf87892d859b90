package dev.quoin.itests.browser;

import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import java.util.List;

/** Someone at a page, who finds text by eye and uses real keys, a real pointer and an input method. */
final class Person {
    /**
     * Where a stretch of text is. Answers wait from here on, as they do while the pointer is down, since a person's eye
     * and hand have no gap between them in which the text could move.
     */
    static final String AIM = """
            (wanted) => {
              document.querySelector('.sheet').dispatchEvent(new PointerEvent('pointerdown', {bubbles: true}));
              const walker = document.createTreeWalker(document.querySelector('.ProseMirror'), NodeFilter.SHOW_TEXT);
              const letters = [];
              while (walker.nextNode())
                for (let i = 0; i < walker.currentNode.length; i++) letters.push([walker.currentNode, i]);
              const at = letters.map(([node, i]) => node.data[i]).join('').indexOf(wanted);
              if (at < 0) return void dispatchEvent(new PointerEvent('pointercancel'));
              const [first, last] = [at, at + wanted.length - 1].map(index => {
                const [[node, i], range] = [letters[index], new Range()];
                range.setStart(node, i);
                range.setEnd(node, i + 1);
                return range.getBoundingClientRect();
              });
              return [first.left + first.width / 4, first.top + first.height / 2, last.right - last.width / 4, last.top + last.height / 2];
            }""";

    private record Spot(double x, double y) {}

    final Page page;
    private final CDPSession devTools;

    Person(Page page) {
        this.page = page;
        this.devTools = page.context().newCDPSession(page);
    }

    Person type(String text) {
        page.keyboard().type(text);
        return this;
    }

    Person press(String... keys) {
        InBrowser.press(page, keys);
        return this;
    }

    Person clickBefore(String text) {
        return click(aim(text, false), 1);
    }

    Person clickAfter(String text) {
        return click(aim(text, true), 1);
    }

    Person doubleClick(String word) {
        return click(aim(word, false), 2);
    }

    /** From before one text to after another. */
    Person drag(String from, String to) {
        Spot start = aim(from, false);
        Spot end = aim(to, true);
        page.mouse().move(start.x(), start.y());
        page.mouse().down();
        page.mouse().move(end.x(), end.y(), new Mouse.MoveOptions().setSteps(3));
        page.mouse().up();
        return this;
    }

    Person compose(String text) {
        return composition("{text:'%s',selectionStart:%d,selectionEnd:%2$d}".formatted(text, text.length()));
    }

    /** Composes over a stretch of the editor's text, as a phone's keyboard does to correct a word. */
    Person recompose(String text, int from, int to) {
        return composition("{text:'%s',selectionStart:%d,selectionEnd:%2$d,replacementStart:%d,replacementEnd:%d}"
                .formatted(text, text.length(), from, to));
    }

    Person commit(String text) {
        devTools.send("Input.insertText", InBrowser.json("{text:'" + text + "'}"));
        return this;
    }

    /** A key of another layout, by what it prints and where it is. */
    Person pressWithCtrl(String key, String code) {
        for (String type : List.of("rawKeyDown", "keyUp")) {
            devTools.send(
                    "Input.dispatchKeyEvent",
                    InBrowser.json("{type:'%s',modifiers:2,key:'%s',code:'%s'}".formatted(type, key, code)));
        }
        return this;
    }

    private Person composition(String json) {
        devTools.send("Input.imeSetComposition", InBrowser.json(json));
        return this;
    }

    private Person click(Spot spot, int count) {
        page.mouse().click(spot.x(), spot.y(), new Mouse.ClickOptions().setClickCount(count));
        return this;
    }

    private Spot aim(String text, boolean end) {
        List<?> ends = (List<?>) page.waitForFunction(AIM, text).jsonValue();
        return new Spot(((Number) ends.get(end ? 2 : 0)).doubleValue(), ((Number) ends.get(end ? 3 : 1)).doubleValue());
    }
}
