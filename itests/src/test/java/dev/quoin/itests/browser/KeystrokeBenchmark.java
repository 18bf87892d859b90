package dev.quoin.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a key costs the page in a long document and in a short one. Its name keeps it out of the tests that a build runs. */
class KeystrokeBenchmark extends InBrowser {
    private static final int KEYS = 150;
    private static final int ROUNDS = 3;

    /** Each key is timed from its event until the server's answer is drawn and laid out. */
    private static final String TYPE = """
            async (keys) => {
              const [editor, status] = ['.ProseMirror', '.status'].map(selector => document.querySelector(selector));
              const [shown, saved] = [[], []];
              for (let i = 0; i < keys; i++) {
                await new Promise(requestAnimationFrame);
                const start = performance.now();
                editor.dispatchEvent(new InputEvent('beforeinput', {inputType: 'insertText', data: i % 6 ? 'a' : ' ', cancelable: true}));
                editor.offsetHeight;
                shown.push(performance.now() - start);
                await new Promise(done => new MutationObserver((_, observer) => done(observer.disconnect())).observe(status, {childList: true}));
                editor.offsetHeight;
                saved.push(performance.now() - start);
              }
              return [shown, saved].map(times => times.sort((a, b) => a - b)[keys >> 1] + 1e-9);
            }""";

    @Test
    void printRatios() {
        List<?> small = List.of();
        List<?> large = List.of();
        for (int round = 0; round < ROUNDS; round++) {
            small = measure(50);
            large = measure(5000);
        }
        for (int i = 0; i < 2; i++) {
            double few = ((Number) small.get(i)).doubleValue();
            double many = ((Number) large.get(i)).doubleValue();
            System.out.printf(
                    "until %s: %.1f ms at 50 blocks, %.1f ms at 5,000, ratio %.2f%n",
                    i == 0 ? "shown" : "saved", few, many, many / few);
        }
    }

    private List<?> measure(int blocks) {
        String document = server.create("text", "A line of the usual length, with a few words in it.\n".repeat(blocks));
        Page page = visit(document);
        page.locator(".block").nth(blocks / 2).click();
        List<?> medians = (List<?>) page.evaluate(TYPE, KEYS);
        assertThat(server.get(document + "?format=text").text()).contains(" aaaaa".repeat(KEYS / 6));
        page.context().close();
        return medians;
    }
}
