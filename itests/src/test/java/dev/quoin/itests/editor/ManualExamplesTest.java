package dev.quoin.itests.editor;

import static dev.quoin.api.html.Html.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Placement;
import dev.quoin.api.format.Format;
import dev.quoin.api.format.WriteOptions;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Range;
import dev.quoin.api.model.Text;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Extension;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.plugin.ReturnBehaviour;
import dev.quoin.api.plugin.Theme;
import dev.quoin.api.plugin.ThemeSpec;
import dev.quoin.itests.support.EditorCase;
import dev.quoin.itests.support.Shapes;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Examples from the manuals of Yoopta and MindDrop, as they are written there. */
class ManualExamplesTest extends EditorCase {
    @ParameterizedTest
    @EnumSource(names = {"HTML", "MARKDOWN", "TEXT", "EMAIL"})
    void anEmojiElementShowsOnce(Format format) {
        run(
                "Hi ‸",
                e -> execute(
                        "insertElement",
                        "'blockId': #0, 'element': {'id': 'elem-999', 'type': 'emoji', 'children': [{'text': ''}], 'props': {'nodeType': 'inlineVoid', 'emoji': '😊'}}"));
        String written = editor.export(format, WriteOptions.DEFAULT);
        assertThat(Jsoup.parse(written).body().text()).isEqualTo("Hi 😊");
        assertThat(host.formats()
                        .read(written, format == Format.EMAIL ? Format.HTML : format)
                        .get(0)
                        .plainText())
                .isEqualTo("Hi 😊");
        host.uninstall("plugins/emoji");
        assertThat(editor.getPlainText()).isEqualTo("Hi 😊\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Image", "Video", "Embed"})
    void widthAndHeightAreDrawn(String type) {
        open("a");
        execute(
                type + ".insert" + type,
                "'props': {'src': 'https://example.com/a', 'provider': {'url': 'https://vimeo.com/1'}, 'width': 320, 'height': 200}");
        assertThat(editor.getHTML()).contains("width=\"320\" height=\"200\"");
        assertThat(host.formats()
                        .read(editor.getHTML(), Format.HTML)
                        .get(1)
                        .root()
                        .props()
                        .get("width"))
                .isEqualTo(320);
    }

    @Test
    void newSizesTakeThePlaceOfAWidth() {
        open("a");
        execute(
                "Embed.insertEmbed",
                "'props': {'provider': {'url': 'https://vimeo.com/1'}, 'width': 320, 'height': 200}");
        execute("Embed.updateEmbedSizes", "'blockId': #1, 'sizes': {'width': 500}");
        assertThat(editor.getHTML()).contains("width=\"500\" height=\"200\"");
    }

    @Test
    void aMentionTakesItsNewName() {
        run("Hello ‸!", e -> {
            execute("Mention.insertMention", "'props': {'id': '7', 'name': 'John'}");
            execute(
                    "updateElement",
                    "'blockId': #0, 'type': 'mention', 'props': {'userName': 'Jane Doe', 'userId': '123'}, 'text': '@Jane Doe'");
        });
        assertThat(editor.getPlainText()).isEqualTo("Hello @Jane Doe!\n");
        assertThat(editor.getHTML()).contains(">@Jane Doe<").doesNotContain("John");
        assertThat(execute("Mention.findMention", "'id': '123'")).isNotNull();
        assertThat(execute("Mention.findMention", "'id': '7'")).isNull();
        editor.updateElement(in(0).type("mention"), mention -> mention.withText("@Ann"));
        assertThat(editor.getPlainText()).isEqualTo("Hello @Ann!\n");
    }

    @Test
    void textForAnyOtherAtomIsReadOrRefused() {
        check("a $x$", e -> execute("updateElement", "'blockId': #0, 'type': 'math-inline', 'text': 'y^2'"), "a $y^2$");
        refuses(
                "a[^1]\n\n[^1]: b",
                e -> execute("updateElement", "'blockId': #0, 'type': 'footnote-reference', 'text': '2'"),
                "void");
    }

    @ParameterizedTest
    @CsvSource({"Tabs, tabs, false", "Tabs, tabs, true", "CodeGroup, code-group, false"})
    void aHeadingAndThenItsPanelAreOneTab(String type, String prefix, boolean oneBatch) {
        String panel = type.equals("Tabs") ? "tabs-item-content" : "code-group-content";
        Runnable add = () -> {
            execute(
                    "insertElement",
                    "'blockId': #1, 'type': '" + prefix
                            + "-item-heading', 'props': {'id': 't2'}, 'children': [{'text': 'New Tab'}], 'at': 'next'");
            execute(
                    "insertElement",
                    "'blockId': #1, 'type': '" + panel + "', 'props': {'referenceId': 't2'}, 'at': 'end'");
        };
        run("a", e -> {
            e.insertBlock(type, Placement.DEFAULT);
            if (oneBatch) {
                e.batchOperations(add);
            } else {
                add.run();
            }
        });
        assertThat(editor.getElements(in(1).type(prefix + "-item-heading"))).hasSize(2);
        assertThat(editor.getElements(in(1).type(panel))).hasSize(2);
        execute("updateElement", "'blockId': #1, 'match': {'referenceId': 't2'}, 'text': 'Inside'");
        execute(type + ".setActiveTab", "'blockId': #1, 'tabId': 't2'");
        assertThat(editor.getPlainText()).endsWith("New Tab\nInside\n");
        assertThat(Jsoup.parse(editor.getHTML())
                        .select("[data-tab=2], label:has([checked])")
                        .eachText())
                .containsExactly("New Tab", "Inside");
        execute(type + ".deleteTabItem", "'blockId': #1, 'tabId': 't2'");
        assertThat(editor.getElements(in(1).type(panel))).hasSize(1);
        assertThat(editor.getPlainText()).doesNotContain("New Tab", "Inside");
    }

    @Test
    void anElementIsBuiltWithTheIdThatItIsGiven() {
        open("a");
        assertThat(((Props) execute("buildElement", "'type': 'paragraph', 'id': 'my-custom-id'")).get("id"))
                .isEqualTo("my-custom-id");
    }

    @Test
    void aDeserializersBareElementGetsTheTagsContent() {
        install(note("Plain").deserializeHtml("x-plain", (tag, children) -> List.of(Element.of("plain"))));
        install(PluginSpec.inline("Key")
                .root(ElementSpec.inline("key")
                        .render((key, content) -> tag("kbd").add(content)))
                .deserializeHtml("x-key", (tag, children) -> List.of(Element.of("key"))));
        ElementSpec box = ElementSpec.container("box", ElementSpec.text("box-line"));
        install(PluginSpec.block("Box").root(box).deserializeHtml("x-box", (tag, children) -> List.of(box.create())));
        install(note("Own")
                .deserializeHtml("x-own", (tag, children) -> List.of(Element.of("own", Text.of(tag.attr("say"))))));
        Document read = host.formats()
                .read(
                        "<x-plain>Press <x-key>F1</x-key> <b>now</b></x-plain><x-box>In</x-box><x-own say=this>not that</x-own>",
                        Format.HTML);
        assertThat(Shapes.outline(read)).containsExactly("Plain: Press F1 now", "Box: In", "Own: this");
        assertThat(host.formats().write(read, Format.HTML)).containsPattern("<kbd[^>]*>F1</kbd> <strong>now</strong>");
    }

    @Test
    void sameTypeIsGivenTheNewElement() {
        List<Element> given = new ArrayList<>();
        install(note("Line").returnBehaviour(ReturnBehaviour.sameType(element -> {
            given.add(element);
            return Props.of("length", element.plainText().length());
        })));
        run("a", e -> {
            e.insertBlock("Line", Placement.DEFAULT.focus());
            e.typeText("three\n");
            e.setSelection(Range.at(Point.of(id(1), 3)));
            e.pressKey("Enter");
        });
        assertThat(given)
                .extracting(Element::id)
                .containsExactly(block(3).root().id(), block(2).root().id());
        assertThat(given).extracting(Element::plainText).containsExactly("", "ee");
        assertThat(block(2).root().props().get("length")).isEqualTo(2);
    }

    @Test
    void anExtensionsRendererWinsOverAThemes() {
        host.install("paper", (Theme) () -> ThemeSpec.of("paper")
                .render(
                        "paragraph",
                        (element, content) -> tag("p").addClass("by-theme").add(content))
                .render(
                        "heading-one",
                        (element, content) -> tag("h1").addClass("by-theme").add(content)));
        host.install(
                "changes",
                Extension.of("Paragraph", plugin -> plugin.element("paragraph", p -> p.placeholder("Write"))),
                Extension.of(
                        "Paragraph",
                        plugin -> plugin.element(
                                "paragraph",
                                p -> p.render((element, content) ->
                                        tag("p").addClass("by-extension").add(content)))),
                Extension.of("HeadingOne", plugin -> plugin.element("heading-one", h -> h.placeholder("Title"))));
        open("# a\n\nb");
        assertThat(drawnByTheme()).containsExactly("a");
        assertThat(editor.export(Format.HTML, WriteOptions.DEFAULT.theme("paper")))
                .contains("by-extension");
        host.uninstall("changes");
        assertThat(drawnByTheme()).containsExactly("a", "b");
    }

    private List<String> drawnByTheme() {
        return Jsoup.parse(editor.export(Format.HTML, WriteOptions.DEFAULT.theme("paper")))
                .select(".by-theme")
                .eachText();
    }
}
