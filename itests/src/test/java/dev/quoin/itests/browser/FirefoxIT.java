package dev.quoin.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.quoin.itests.host.Server;
import dev.quoin.itests.host.Thorough;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Thorough
class FirefoxIT {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("quoin.patience", 30));

    private Server server;
    private Firefox firefox;
    private String document;

    @BeforeAll
    void start(@TempDir Path home, @TempDir Path profile) throws IOException {
        Path program = InBrowser.program("firefox-esr", "firefox");
        server = new Server(home);
        firefox = new Firefox(program, profile);
    }

    @AfterAll
    void stop() {
        if (firefox != null) {
            firefox.close();
        }
        if (server != null) {
            server.close();
        }
    }

    private void open(String markdown) {
        document = server.create("markdown", markdown);
        firefox.visit(
                server.url.replaceFirst("/$", "") + document.replaceFirst("^/api", "") + "#token=" + server.token);
        saved(server.markdown(document).strip());
    }

    private void saved(String markdown) {
        await().atMost(PATIENCE).untilAsserted(() -> {
            assertThat(server.markdown(document).strip()).isEqualTo(markdown);
            assertThat(firefox.evaluate("document.querySelector('.status')?.textContent")
                            .asText())
                    .isEqualTo("Saved");
        });
    }

    private void drag(String from, String to) {
        JsonNode start = firefox.evaluate("(" + Person.AIM + ")('" + from + "')");
        JsonNode end = firefox.evaluate("(" + Person.AIM + ")('" + to + "')");
        firefox.drag(
                start.get(0).asInt(),
                start.get(1).asInt(),
                end.get(2).asInt(),
                end.get(3).asInt());
    }

    @Test
    void typingShortcutsAndCaretKeys() {
        open("");
        firefox.type("# Title\n- one\n**two** :rocket\nx");
        firefox.press("Backspace", "ArrowUp", "End");
        firefox.type("!");
        saved("# Title\n\n- one!\n- **two** 🚀");
        assertThat(firefox.evaluate("document.querySelector('.ProseMirror').textContent")
                        .asText())
                .isEqualTo("Titleone!two 🚀");
    }

    @Test
    void selectionsByMouseAndKey() {
        open("one two\n\nthree four");
        drag("two", "three");
        firefox.type("X");
        firefox.press("Shift+ArrowLeft", "Control+b");
        saved("one **X** four");
    }

    @Test
    void aDragDownAColumnTakesJustThoseCells() {
        open("| a1 | a2 |\n|-|-|\n| b1 | b2 |\n| c1 | c2 |");
        drag("a2", "b2");
        firefox.press("Delete");
        saved("| a1  |     |\n| --- | --- |\n| b1  |     |\n| c1  | c2  |");
    }

    @Test
    void cutAndPasteAndPasteFromElsewhere() {
        open("- one **two**\n- three four");
        drag("two", "three");
        firefox.press("Control+x");
        saved("- one  four");
        firefox.press("Control+v");
        saved("- one **two**\n- three four");
        firefox.evaluate("""
                navigator.clipboard.write([new ClipboardItem({
                  'text/html': new Blob(['<i>new</i>'], {type: 'text/html'}),
                  'text/plain': new Blob(['new'], {type: 'text/plain'})})])""");
        firefox.press("End");
        firefox.type(" ");
        firefox.press("Control+v");
        saved("- one **two**\n- three four *new*");
    }
}
