package dev.quoin.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.format.Format;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Text;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaptionsTest extends FormatCase {
    private static final String FIGURE =
            "<figure><img src=\"a.png\" alt=\"Bird\"><figcaption>At dawn</figcaption></figure>";

    @ParameterizedTest
    @ValueSource(
            strings = {FIGURE, "<figure>\n <figcaption> At\n dawn </figcaption>\n <img src=a.png alt=Bird>\n</figure>"})
    void aFigureIsOneBlock(String html) {
        Document document = read(html, Format.HTML);
        assertThat(document.size()).isOne();
        assertThat(document.get(0).root().props().get("caption")).isEqualTo("At dawn");
        assertThat(write(document, Format.HTML)).contains(FIGURE);
        assertThat(write(document, Format.TEXT)).isEqualTo("Bird\nAt dawn\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"At dawn", " two  spaces ", "two\n\nlines", "*a* [b](c) <i>d</i> &amp; | $e$ www.example.com"})
    void aCaptionReadsBack(String caption) {
        for (Format format : List.of(Format.HTML, Format.MARKDOWN)) {
            assertThat(essence(through(both(caption), format)))
                    .as(format.name())
                    .isEqualTo(essence(both(caption)));
        }
    }

    @Test
    void everyExportShowsIt() {
        for (Format format : List.of(Format.HTML, Format.MARKDOWN, Format.EMAIL, Format.TEXT)) {
            assertThat(Jsoup.parse(write(both("At dawn"), format)).body().text())
                    .as(format.name())
                    .matches(".*At dawn.*Before.*At dawn.*after");
        }
    }

    @Test
    void itStaysAsTextWithoutThePlugin() {
        Editor editor = host.open(both("At dawn"));
        String html = editor.getHTML();
        String markdown = editor.getMarkdown();
        host.uninstall("plugins/image");
        assertThat(editor.getPlainText()).isEqualTo("a.png\nAt dawn\nBefore a.png At dawn after\n");
        assertThat(convert(html, Format.HTML, Format.TEXT).split("At dawn", -1)).hasSize(3);
        assertThat(convert(markdown, Format.MARKDOWN, Format.TEXT)).containsSubsequence("At dawn", "Before", "At dawn");
    }

    @Test
    void linksMarksAndLooseTextInAFigureAreKept() {
        assertThat(
                        markdown(
                                "<figure><img src=a.png><figcaption>By <a href=/ann>Ann</a>, <b>2020</b></figcaption></figure>"))
                .isEqualTo("![](a.png)\n\nBy [Ann](/ann), **2020**\n");
        assertThat(markdown("<figure><img src=a.png><figcaption style='font-style:italic'>Dawn</figcaption></figure>"))
                .contains("*Dawn*");
        assertThat(markdown("<a href=/ann>" + FIGURE + "</a>")).contains("[At dawn](/ann)");
        assertThat(markdown("<figure><img src=a.png>Loose<figcaption>Dawn</figcaption></figure>"))
                .contains("Loose", "Dawn");
    }

    private String markdown(String html) {
        return convert(html, Format.HTML, Format.MARKDOWN);
    }

    /** A picture as a block, and one within text. */
    private Document both(String caption) {
        Element image = host.open("").buildElement("image", Props.of("src", "a.png", "caption", caption));
        Element inline = host.open("").buildElement("image", image.props()).with(Props.of("nodeType", "inlineVoid"));
        return host.open(Document.of(
                        List.of(Block.of("Image", image), paragraph(Text.of("Before "), inline, Text.of(" after")))))
                .getEditorValue();
    }
}
