package dev.quoin.itests.formats;

import static dev.quoin.api.html.Html.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.format.Format;
import dev.quoin.api.format.WriteOptions;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Text;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.core.shared.json.Json;
import dev.quoin.itests.support.Samples;
import dev.quoin.itests.support.Shapes;
import dev.quoin.itests.support.Shipped;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class HtmlTest extends FormatCase {
    @Test
    void outputIsSemantic() {
        assertThat(rendering(convert(
                        "# A title\n\n- a\n  1. b\n\n| h |\n| - |\n| c |\n\n# A title", Format.MARKDOWN, Format.HTML)))
                .isEqualTo(
                        "<h1 id=\"a-title\">A title</h1><ul><li>a<ol><li>b</li></ol></li></ul>"
                                + "<table data-header-row=\"true\"><tbody><tr><th>h</th></tr><tr><td>c</td></tr></tbody></table><h1 id=\"a-title-1\">A title</h1>");
    }

    @Test
    void everyTypeReadsBackAsItselfUnderEveryTheme() {
        Document showcase = Shipped.showcase(host);
        assertThat(essence(through(showcase, Format.HTML))).containsExactlyElementsOf(essence(showcase));
        for (String theme : List.of("base", "material", "shadcn")) {
            String page = host.formats().write(showcase, Format.HTML, WriteOptions.DEFAULT.theme(theme));
            assertThat(page)
                    .startsWith("<!doctype html>")
                    .contains("quoin-theme-" + theme, "light-dark(", "max-width: 40rem")
                    .doesNotContain("<script");
            assertThat(essence(read(page, Format.HTML))).as(theme).containsExactlyElementsOf(essence(showcase));
        }
    }

    @Test
    void aNewBlockOfEachTypeReadsBackAsItself() {
        Editor editor = host.open("");
        host.registry().snapshot().plugins().stream()
                .filter(plugin -> !plugin.spec().isInline())
                .forEach(plugin -> editor.insertBlock(plugin.spec().type()));
        assertThat(essence(through(editor.getEditorValue(), Format.HTML)))
                .containsExactlyElementsOf(essence(editor.getEditorValue()));
    }

    @Test
    void listsHeadingsAndSpacesThatTripOtherEditors() {
        Document document =
                read("<ol start=7><li><p>a</p><p>b</p></li></ol><h5>c</h5><p><b>d</b> <i>e</i></p>", Format.HTML);
        assertThat(Shapes.outline(document))
                .containsExactly("NumberedList: a", "  Paragraph: b", "HeadingThree: c", "Paragraph: d e");
        assertThat(write(document, Format.MARKDOWN)).isEqualTo("7. a\n\n   b\n\n##### c\n\n**d** *e*\n");
    }

    @Test
    void aSavedPageGivesItsTextOnceAndInOrder() {
        String page = """
                <!doctype html><html><head><title>Unseen</title><style>p { color: red }</style></head><body>
                <nav><ul><li><a href="/">Home</a></li></ul><div hidden>Home</div></nav><script>var unseen = 1;</script><!-- unseen -->
                <main><div><div>Loose <span>text</span><a href="/card"><h2>Card</h2><p>Blurb</p></a>
                <figure><picture><source srcset="a.webp"><img src="a.png" alt="Alt"></picture><noscript><img src="a.png" alt="Alt"></noscript><figcaption>Caption</figcaption></figure>
                <table><caption>Legend</caption><thead><tr><th colspan=2>Wide</th></tr></thead><tr><td rowspan=2>Tall</td><td><ul><li>One<li>Two</ul></td></tr><tr><td>Last</td></tr></table>
                <dl><dt>Term<dd>Meaning</dl><details><summary>More</summary>Inside</details><svg><title>Unseen</title></svg>Tail</div></div></main>
                """;
        Document document = read(page, Format.HTML);
        assertThat(String.join(" ", Shapes.words(write(document, Format.TEXT))))
                .isEqualTo(
                        "Home Loose text Card Blurb Alt Caption Legend Wide Tall One Two Last Term Meaning More Inside Tail");
        assertThat(write(document, Format.MARKDOWN)).contains("## [Card](/card)", "![Alt](a.png)", "colspan=\"2\"");
        assertThat(essence(through(document, Format.HTML))).containsExactlyElementsOf(essence(document));
    }

    @Test
    void wordAndGoogleDocsListsBecomeLists() {
        String word =
                "<p style='mso-list:l0 level%d lfo1'><![if !supportLists]><span style='mso-list:Ignore'>%s&nbsp;</span><![endif]>%s<o:p></o:p></p>";
        assertThat(convert(
                        word.formatted(1, "3.", "a") + word.formatted(3, "o", "b") + word.formatted(1, "4.", "c"),
                        Format.HTML,
                        Format.MARKDOWN))
                .isEqualTo("3. a\n   - b\n4. c\n");
        assertThat(convert(
                        "<b style='font-weight:normal'><ul><li><p><span style='font-weight:700;color:#000000'>a</span></p></li><ul><li><p>b</p></li></ul></ul></b>",
                        Format.HTML,
                        Format.MARKDOWN))
                .isEqualTo("- **a**\n  - b\n");
    }

    @Test
    void officeCapturesGiveWhatTheirAuthorsRecorded() throws IOException {
        // The record calls this capture's h1 a paragraph. It is a heading of Google Docs, and stays one.
        Props recorded = Json.readObject(Samples.text("office/expected.json"));
        List<?> withHeading = (List<?>) recorded.get("gdocs-paragraphs.html");
        assertThat(Samples.text("office/gdocs-paragraphs.html")).containsPattern("<h1 .*>A</span></h1>");
        recorded.with(
                        "gdocs-paragraphs.html",
                        List.of(((Props) withHeading.get(0)).with("type", "HeadingOne"), withHeading.get(1)))
                .forEach((file, expected) -> assertThat(
                                read(Samples.text("office/" + file), Format.HTML).blocks().stream()
                                        .filter(block -> !block.plainText().isBlank())
                                        .map(HtmlTest::summary)
                                        .toList())
                        .as(file)
                        .isEqualTo(expected));
        assertThat(read(Samples.text("office/word-table.html"), Format.HTML).blocks())
                .extracting(Block::type)
                .contains("Table");
    }

    private static Props summary(Block block) {
        Map<String, Object> summary = new HashMap<>(Map.of(
                "type",
                block.type(),
                "depth",
                block.depth(),
                "text",
                block.plainText().replaceAll("[\\s\u00A0]+", " ").strip()));
        for (Node leaf : Inlines.leaves(block.root().children())) {
            String characters = leaf.plainText().replaceAll("[\\s\u00A0]", "");
            Inlines.marks(leaf)
                    .forEach((key, value) -> summary.merge(key, characters, (before, more) -> before + characters));
        }
        summary.values().remove("");
        return Props.copyOf(summary);
    }

    @Test
    void aPluginWithOnlyARendererSurvivesHtmlAndMarkdown() {
        Prop<Integer> stars = Prop.ofInt("stars", 0);
        ElementSpec review = ElementSpec.text("review")
                .prop(stars)
                .render((element, content) -> tag("div")
                        .add("Stars: " + element.get(stars))
                        .add(tag("strong").add(content)));
        host.install("review", (Plugin) () -> PluginSpec.block("Review")
                .root(review)
                .htmlAttribute("class", "review")
                .htmlAttribute("lang", "en")
                .build());
        Document document =
                Document.of(Block.of("Review", review.create(Props.of(stars, 4), List.of(Text.of("Good")))));
        assertThat(Jsoup.parse(write(document, Format.HTML)).select("div.review[lang=en]"))
                .hasSize(1);
        assertThat(essence(through(document, Format.HTML)))
                .isEqualTo(essence(document))
                .isEqualTo(essence(through(document, Format.MARKDOWN)));
    }

    @Test
    void aThemeAppliesToChosenTypesAndGivesWayToBaseWhenItGoes() {
        Document document = read("> [!TIP]\n> `a`\n\n`b`", Format.MARKDOWN);
        WriteOptions material = WriteOptions.DEFAULT.theme("material");
        var partial =
                Jsoup.parse(host.formats().write(document, Format.HTML, material.themedTypes(List.of("Callout"))));
        assertThat(partial.select(".quoin-theme-material").text()).isEqualTo("✓a");
        assertThat(partial.select(".md-code").text()).isEqualTo("a");
        host.uninstall("themes/material");
        assertThat(host.formats().write(document, Format.HTML, material))
                .contains("quoin-theme-base")
                .doesNotContain("md-");
    }

    @Test
    void emailHoldsAllTextWithInlineStylesAlone() {
        Document showcase = Shipped.showcase(host);
        var email = Jsoup.parse(write(showcase, Format.EMAIL));
        assertThat(email.select("script, style, iframe, video, details, input, [class]"))
                .isEmpty();
        assertThat(email.select("table[role=presentation] h1[style]")).hasSize(1);
        String shown = email.text() + email.select("img").attr("alt");
        showcase.forEach(block -> assertThat(Shapes.words(block.plainText()))
                .allSatisfy(word -> assertThat(shown).contains(word)));
    }
}
