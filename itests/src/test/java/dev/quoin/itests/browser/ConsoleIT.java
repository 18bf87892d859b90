package dev.quoin.itests.browser;

import static dev.quoin.itests.host.Libraries.MONEY;
import static dev.quoin.itests.host.Libraries.money;
import static dev.quoin.itests.host.Libraries.noteUsingMoney;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.quoin.itests.host.TestJar;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The plugin console's catalogue, rehearsals, rollbacks and diagnoses. */
class ConsoleIT extends InBrowser {
    @Test
    void aRemovedPluginReturnsWithOneClick() {
        String callout = server.create("markdown", "> [!NOTE]\n> Mind the gap");
        server.delete("/api/bundles/callout").expect(200);
        Page page = visit("/plugins");
        click(page, "Install Callout");
        expect(page, () -> server.types(callout), List.of("Callout"));
    }

    @Test
    void aSetIsRehearsedInstalledExplainedAndRolledBack() {
        server.install(TestJar.plugin("com.example.note", "1.0.0", "Note,Jotting")
                        .bytes())
                .expect(201);
        String notes = server.create("html", "<x-jotting>milk</x-jotting>");
        Page page = visit("/plugins");
        click(page, "Actions for Note");
        page.getByText("Uninstall").waitFor();
        assertThat(page.getByText("Roll back").count()).isZero();
        page.keyboard().press("Escape");

        page.waitForFileChooser(() -> click(page, "Install jars"))
                .setFiles(Stream.of(money(2), noteUsingMoney(2))
                        .map(jar -> new FilePayload("a.jar", "application/java-archive", jar.bytes()))
                        .toArray(FilePayload[]::new));
        page.getByText("This loses Jotting, used by 1 block in 1 document").waitFor();
        assertAccessible(page);
        assertThat(server.bundle(MONEY)).isEmpty();
        click(page, "Install");
        expect(page, () -> server.types(notes), List.of("Paragraph"));

        click(page, "Actions for " + MONEY);
        choose(page, "Uninstall");
        page.getByText("would wait for it to return: Note").waitFor();
        click(page, "Uninstall");
        page.getByText("Need a look").waitFor();
        click(page, "Actions for Note");
        choose(page, "Details");
        assertThat(page.locator("dialog .problem").first().textContent()).contains(MONEY);
        assertAccessible(page);
        page.keyboard().press("Escape");

        click(page, "Actions for Note");
        choose(page, "Roll back");
        page.getByText("from 2.0.0 to 1.0.0").waitFor();
        click(page, "Roll back");
        expect(page, () -> server.types(notes), List.of("Jotting"));
    }
}
