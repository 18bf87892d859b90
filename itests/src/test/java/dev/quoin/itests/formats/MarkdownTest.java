package dev.quoin.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.format.Format;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Text;
import dev.quoin.itests.support.Shapes;
import dev.quoin.itests.support.Shipped;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest extends FormatCase {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1. Install\n   ```sh\n   make\n   ```\n2. Run",
                "7. a\n8. b",
                "- a\n\n- b",
                "- a\n\n* b",
                "- [x] done\n- plain\n- [ ] open",
                "1. [ ] first\n2. [x] second",
                "> a\n>\n> > b\n>\n> - c",
                "> [!TIP]\n> Try it",
                "> \\[!TIP]\n> No alert",
                "soft\nbreak and hard\\\nbreak",
                "[](https://example.com) [![badge](b.svg)](https://example.com) and ![inline](i.png \"Title\") image",
                "**[bold link](/a)** and [**link in bold**](/a)",
                "See https://example.com/a_b, <https://example.com> and www.example.com.",
                "````js title=\"a\"\n```\n````",
                "``a`b``",
                "# Name <sup>[![version](v.svg)](/v)</sup>",
                "| a    | b      |\n| :--- | -----: |\n| x\\|y | p<br>q |",
                "---\ntitle: A\ntags: [x]\n---\n\n# B",
                "Note[^a].\n\n[^a]: One\n\n    Two",
                "$$\n\\int_0^1 x\\,dx\n$$\n\nWith $a_1 * b_2$ inside.",
                "It costs $5 or $6.",
                "<details>\n<summary>More</summary>\n\nText\n\n</details>",
                "Press <kbd>Ctrl</kbd>, <u>under **bold**</u> and x<sup>2</sup>.",
                "snake_case, 2 * 3, a[0], AT&T and C:\\dir",
            })
    void comesBackAsWritten(String markdown) {
        String written = write(through(read(markdown, Format.MARKDOWN), Format.JSON), Format.MARKDOWN);
        assertThat(written).isEqualTo(markdown + "\n");
    }

    @Test
    void structureIsReadAsBlocksAndDepth() {
        assertThat(Shapes.outline(read(
                        "1. Install\n\n   ```\n   make\n   ```\n\n> [!NOTE]\n> a\n\n![b](c)\n\n$$x$$",
                        Format.MARKDOWN)))
                .containsExactly("NumberedList: Install", "  Code: make", "Callout: a", "Image: b", "MathBlock: x");
    }

    @Test
    void spaceAtTheEdgeOfBoldMovesOutOfIt() {
        Document document = Document.of(paragraph(Text.of("total: ").mark("bold"), Text.of("12")));
        assertThat(through(document, Format.MARKDOWN).get(0).root().children())
                .containsExactly(Text.of("total:").mark("bold"), Text.of(" 12"));
    }

    @Test
    void emphasisThatMarkdownCannotSayGoesOutAsHtml() {
        Document document = Document.of(paragraph(Text.of("total:").mark("bold"), Text.of("12")));
        assertThat(write(document, Format.MARKDOWN)).isEqualTo("<strong>total:</strong>12\n");
        assertThat(essence(through(document, Format.MARKDOWN))).isEqualTo(essence(document));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1986. A year",
                "+",
                "---",
                "a_b*c",
                "<b>",
                "# no",
                "[a](b)",
                "[a]: b",
                "$x$",
                "$$",
                "    code",
                "a\n\nb",
                "&amp;",
                "| a |\n| - |",
                "- [ ] x",
                "\n"
            })
    void textIsNotMistakenForMarkdown(String text) {
        assertThat(Shapes.outline(through(Document.of(Block.paragraph(text)), Format.MARKDOWN)))
                .containsExactly("Paragraph: " + text);
    }

    @Test
    void everyTypeReadsBackAsItself() {
        Document showcase = Shipped.showcase(host);
        Document unaligned = Document.of(
                showcase.blocks().stream().map(block -> block.withAlign(null)).toList());
        assertThat(essence(through(unaligned, Format.MARKDOWN))).containsExactlyElementsOf(essence(unaligned));
    }

    @Test
    void withoutTheirPluginsNodesGiveUpTheirText() {
        Stream.of("table", "code", "image", "math-block", "blockquote", "bulleted-list", "link")
                .forEach(name -> host.uninstall("plugins/" + name));
        assertThat(Shapes.outline(
                        read("|a|b|\n|-|-|\n\n```\nc\n```\n\n![d](x)\n\n$$e$$\n\n> f\n\n- [g](y)", Format.MARKDOWN)))
                .containsExactlyElementsOf(Stream.of("a", "b", "c", "d", "e", "f", "g")
                        .map(text -> "Paragraph: " + text)
                        .toList());
    }
}
