package dev.quoin.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.files.DataInsert;
import dev.quoin.api.format.Format;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.itests.support.Shapes;
import dev.quoin.itests.support.Shipped;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Content that is read while its type is away keeps its text and its address. */
class TypeAwayTest extends FormatCase {
    private static final String FOREIGN_HTML = """
            <p>See <a href="https://example.com/page" title="Hint">this page</a>, <img src="/in.png" alt="Small one"> too</p>
            <figure><img src="https://example.com/cat.png" alt="A cat"></figure>
            <p><a href="/outer"><img data-src="/lazy.png" src="blank.gif"></a></p>
            <a href="/card"><h2>Card title</h2></a>
            <video src="/film.mp4"></video>
            <video><source src="/clip.webm"></video>
            <audio src="/song.mp3"></audio><object data="/plan.pdf"></object>
            <iframe src="https://example.org/widget"></iframe>
            <p><math><semantics><mi>r</mi><annotation>\\sqrt{r}</annotation></semantics></math></p>
            <math display="block"><semantics><mi>k</mi><annotation>\\sum_k</annotation></semantics></math>
            <details><summary>Folded</summary>Hidden words</details>
            <table><tr><td><img src="/cell.png" alt="In a cell"></td></tr></table>
            """;
    private static final List<String> IN_FOREIGN_HTML = List.of(
            "https://example.com/page",
            "Hint",
            "this page",
            "/in.png",
            "Small one",
            "https://example.com/cat.png",
            "A cat",
            "/outer",
            "/lazy.png",
            "/card",
            "Card title",
            "/film.mp4",
            "/clip.webm",
            "/song.mp3",
            "/plan.pdf",
            "https://example.org/widget",
            "\\sqrt{r}",
            "\\sum_k",
            "Folded",
            "Hidden words",
            "/cell.png",
            "In a cell");

    private static final String FOREIGN_MARKDOWN = """
            # Top

            [![Badge](/badge.svg "Passing")](/build) and [](/empty), [by name][ref], <https://example.com/auto>, note[^why]

            ![](/bare.png)

            [ref]: /referred
            [^why]: Because
            """;
    private static final List<String> IN_FOREIGN_MARKDOWN = List.of(
            "Badge",
            "/badge.svg",
            "Passing",
            "/build",
            "/empty",
            "by name",
            "/referred",
            "https://example.com/auto",
            "why",
            "Because",
            "/bare.png");

    private static final List<String> IN_SHOWCASE = List.of(
            "https://example.com/a",
            "Title",
            "e=mc^2",
            "\\frac{a}{b}",
            "https://example.com/p.png",
            "A picture",
            "https://example.com/film.mp4",
            "https://vimeo.com/1234",
            "/files/plan.pdf",
            "@support",
            "🚀");

    static Stream<Arguments> absences() {
        return Shipped.bundles().stream()
                .filter(bundle -> !bundle.startsWith("themes/")
                        && !bundle.startsWith("plugins/drop-")
                        && !bundle.equals("plugins/paragraph"))
                .flatMap(bundle -> Stream.of(Arguments.of(bundle, "uninstalled"), Arguments.of(bundle, "stopped")));
    }

    @ParameterizedTest
    @MethodSource("absences")
    void readingAndPastingKeepTextAndAddresses(String bundle, String state) {
        Document showcase = Shipped.showcase(host);
        String html = write(showcase, Format.HTML);
        String markdown = write(showcase, Format.MARKDOWN);
        String json = write(showcase, Format.JSON);
        List<String> inShowcase = new ArrayList<>(IN_SHOWCASE);
        showcase.forEach(block -> inShowcase.addAll(Shapes.words(block.plainText())));
        if (state.equals("stopped")) {
            host.stop(bundle);
        } else {
            host.uninstall(bundle);
        }

        checkKept(FOREIGN_HTML, Format.HTML, IN_FOREIGN_HTML);
        checkKept(FOREIGN_MARKDOWN, Format.MARKDOWN, IN_FOREIGN_MARKDOWN);
        checkKept(html, Format.HTML, inShowcase);
        checkKept(markdown, Format.MARKDOWN, inShowcase);
        for (String address : List.of(
                "https://example.com/x",
                "https://example.com/x.png",
                "https://example.com/x.mp4",
                "https://vimeo.com/12")) {
            assertThat(said(pasted(DataInsert.TEXT, address))).contains(address);
        }
        Document copied = pasted(DataInsert.QUOIN, json);
        host.start(bundle);
        assertThat(said(host.registry().snapshot().adopt(copied)))
                .as("copied blocks")
                .contains(inShowcase);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            HTML;     <img src="/a.png" alt="A cat">;                     A cat (/a.png)
            HTML;     <img src="/a.png">;                                 /a.png
            HTML;     x<img src="/a.png">y;                               x(/a.png)y
            HTML;     See <a href="/b" title="T">this</a>.;               See this (/b "T").
            HTML;     <a href="https://b.org">https://b.org</a>;          https://b.org
            HTML;     <a href="javascript:go()">Go</a>;                   Go
            HTML;     <pre>call <a href="/doc">f</a>()</pre>;             call f()
            HTML;     <div data-element="poll" data-props='{"title":"Lunch?","url":"/p"}'></div>; Lunch? /p
            MARKDOWN; ![A cat](/a.png);                                   A cat (/a.png)
            MARKDOWN; [this](/b) or www.b.org or <me@b.org>;              this (/b) or www.b.org or me@b.org
            MARKDOWN; [^why]: Because;                                    [^why]: Because
            """)
    void theAddressFollowsTheText(Format format, String markup, String text) {
        List.of("plugins/image", "plugins/link", "plugins/footnote").forEach(host::uninstall);
        assertThat(read(markup, format).blocks()).extracting(Block::plainText).containsExactly(text);
    }

    private void checkKept(String markup, Format format, List<String> expected) {
        assertThat(said(read(markup, format))).as("read as %s", format).contains(expected);
        assertThat(said(pasted(format.mediaType(), markup)))
                .as("pasted as %s", format)
                .contains(expected);
    }

    private Document pasted(String mediaType, String content) {
        try (Editor editor = host.open("")) {
            editor.focus();
            editor.paste(DataInsert.of(mediaType, content));
            return editor.getEditorValue();
        }
    }

    /** The text and the props. */
    private static String said(Document document) {
        var all = new StringBuilder();
        for (Block block : document) {
            all.append(block.plainText()).append('\n');
            block.entries()
                    .forEach(entry ->
                            all.append(entry.element().props().toMap().values()).append('\n'));
        }
        return all.toString();
    }
}
