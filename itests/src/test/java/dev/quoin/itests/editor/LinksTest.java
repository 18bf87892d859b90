package dev.quoin.itests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.model.ElementEntry;
import dev.quoin.api.model.Props;
import dev.quoin.itests.support.EditorCase;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinksTest extends EditorCase {
    private List<String> links() {
        return editor.getEditorValue().blocks().stream()
                .flatMap(block -> block.entries().stream())
                .map(ElementEntry::element)
                .filter(element -> element.is("link"))
                .map(link -> link.plainText() + " " + link.props().get("url"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '^', textBlock = """
            https://a.example/x?y=1→https://a.example/x?y=1 https://a.example/x?y=1
            (www.example.de).→www.example.de https://www.example.de
            example.com/a,→example.com/a https://example.com/a
            "example.com"→example.com https://example.com
            example.com?→example.com https://example.com
            example.co.uk:8080→example.co.uk:8080 https://example.co.uk:8080
            (http://example.org/A_(b))→http://example.org/A_(b) http://example.org/A_(b)
            me@example.de!→me@example.de mailto:me@example.de
            notes.md→
            e.g.→
            example.community→
            a/example.com→
            https://→
            `example.com`→
            `see example.com→
            ```example.com→
            [example.com](/a)→example.com /a
            """)
    void aSpaceOrReturnEndsAnAddress(String typed, String link) {
        for (String end : List.of(" ", "\n")) {
            run("", e -> e.typeText(typed + end + "x"));
            assertThat(links()).isEqualTo(link == null ? List.of() : List.of(link));
        }
    }

    @Test
    void undoGivesThePlainTextBack() {
        for (String key : List.of("Space", "Enter")) {
            open("").typeText("example.com");
            editor.pressKey(key);
            assertThat(links()).hasSize(1);
            String text = editor.getPlainText();
            editor.undo();
            assertThat(links()).isEmpty();
            assertThat(editor.getPlainText()).isEqualTo(text);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "example.com/a,https://",
        "example.de,https://",
        "example.com:8080,https://",
        "www.example.museum,https://",
        "me@example.com,mailto:",
        "/a,''",
        "'#a',''",
        "../a,''",
        "notes.md,''",
        "docs/a.html,''",
        "a.pdf,''",
        "tel:123,''",
        "http://example.com,''",
        "mailto:me@example.com,''"
    })
    void anAddressGetsTheSchemeThatItLacks(String typed, String scheme) {
        run("", e -> e.typeText("[a](" + typed + ")"));
        assertThat(links()).containsExactly("a " + scheme + typed);
        run("‸", e -> e.execute("Link.setLink", Props.of("url", typed)));
        assertThat(links()).containsExactly(typed + " " + scheme + typed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            [a‸b](/x "t") c→/u→[ab](/u "t") c
            [ab](/x)‸ c→/u→[ab](/u) c
            [a⟦b⟧c](/x)→/u→[abc](/u)
            [a⟦b](/x) c⟧d→/u→[a](/x)[b c](/u)d
            a⟦b⏎⏎c⟧d→/u→a[b](/u)⏎⏎[c](/u)d
            a‸b→/u→a[/u](/u)‸b
            [a‸b](/x) c→''→a‸b c
            [a⟦b](/x) c⏎⏎[d⟧e](/y)→''→[a](/x)b c⏎⏎d[e](/y)
            a‸b→''→a‸b
            """)
    void settingALink(String before, String url, String after) {
        check(
                before.replace('⏎', '\n'),
                e -> e.execute("Link.setLink", Props.of("url", url)),
                after.replace('⏎', '\n'));
    }

    @Test
    void linkedTextStaysSelectedAndTakesATitle() {
        check("a⟦b⟧c", e -> execute("Link.setLink", "'url':'/u','title':'t'"), "a[b](/u \"t\")c");
        assertThat(execute("getText", "")).isEqualTo("b");
    }
}
