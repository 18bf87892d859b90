package dev.quoin.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.quoin.itests.host.TestJar;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Other layouts, a Mac's keys, a plugin's own keys, and a phone's lack of any. */
class KeyboardsIT extends InBrowser {
    @Test
    void hotkeysGoByTheirPlaceOnARussianOrGreekLayout() {
        Person person = open("").pressWithCtrl("и", "KeyB")
                .type("да")
                .pressWithCtrl("β", "KeyB")
                .type("?");
        saved(person.page, "**да**?");
        person.pressWithCtrl("ю", "Period").type("2");
        saved(person.page, "**да**?<sup>2</sup>");
        person.pressWithCtrl("ф", "KeyA").press("Backspace");
        saved(person.page, "");
    }

    @Test
    void aMacKeepsItsOwnCtrlKeys() {
        document = server.create("text", "one");
        BrowserContext mac = newBrowser();
        mac.addInitScript("""
                Object.defineProperty(navigator, 'platform', {value: 'MacIntel'});
                window.taken = [];
                addEventListener('keydown', event => event.defaultPrevented && taken.push(event.key));""");
        Page page = visit(mac, document, server.token);
        press(page, "Control+e", "Control+k", "Control+d", "Meta+Shift+ArrowRight", "Meta+b");
        saved(page, "**one**");
        assertThat(page.evaluate("taken")).isEqualTo(List.of("ArrowRight", "b"));
    }

    @Test
    void aPluginsHandlerHearsTheKeysThatItAsksFor() {
        server.install(TestJar.bundle("com.example.keys", "1.0.0")
                        .with(KeysActivator.class)
                        .header("Bundle-Activator", KeysActivator.class.getName())
                        .bytes())
                .expect(201);
        Person person = open("outside").press("End", "F4", "Alt+ArrowUp", "ArrowLeft", "End");
        Line.SLOW.begin(person.page);
        person.type("\n/listener\n").press("F4", "Alt+ArrowUp", "ArrowLeft");
        expect(
                person.page,
                () -> server.get(document + "?format=text").text(),
                "outside\n[F4][Alt+ArrowUp][ArrowLeft]\n");
    }

    @Test
    void aPhoneDoesItAllByTouch() {
        document = server.create("markdown", "- one\n- two");
        Page page = visit(
                newBrowser(new Browser.NewContextOptions()
                        .setViewportSize(375, 667)
                        .setHasTouch(true)
                        .setIsMobile(true)),
                document,
                server.token);
        assertThat(page.locator("body > header").boundingBox().height).isLessThan(60);
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(375);
        page.getByText("two").tap();
        tap(page, "Indent");
        saved(page, "- one\n  - two");
        tap(page, "Undo");
        saved(page, "- one\n- two");
        tap(page, "New block");
        new Person(page).compose("quo");
        page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName("quote"))
                .tap();
        tap(page, "Bold");
        new Person(page).compose("sai").commit("said");
        saved(page, "- one\n- two\n\n> **said**");
        assertAccessible(page);

        page.getByText("one").tap();
        tap(page, "Block menu");
        page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName("Delete"))
                .tap();
        tap(page, "This block");
        page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName("Duplicate"))
                .tap();
        saved(page, "- two\n- two\n\n> **said**");
    }

    private static void tap(Page page, String button) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .tap();
    }
}
