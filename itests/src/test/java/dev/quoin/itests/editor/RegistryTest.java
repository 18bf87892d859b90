package dev.quoin.itests.editor;

import static dev.quoin.api.html.Html.tag;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quoin.api.Subscription;
import dev.quoin.api.editor.InputEvent;
import dev.quoin.api.editor.Placement;
import dev.quoin.api.format.Format;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Extension;
import dev.quoin.api.plugin.MarkSpec;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.registry.Snapshot;
import dev.quoin.itests.support.EditorCase;
import java.util.List;
import org.junit.jupiter.api.Test;

class RegistryTest extends EditorCase {
    @SuppressWarnings("TypeParameterUnusedInFormals") // It never returns, so it stands in for any callback.
    private static <T> T fail() {
        throw new StackOverflowError("on purpose");
    }

    @Test
    void anExtensionChangesAPluginUntilItIsRemoved() {
        open("> a‸");
        Subscription extension = host.registry()
                .register(Extension.of(
                        "Blockquote",
                        quote -> quote.options(Props.of("cite", true))
                                .on(
                                        InputEvent.KeyDown.class,
                                        (e, block, key) -> key.keys().is("x"))
                                .element(
                                        "blockquote",
                                        element -> element.placeholder("Say it")
                                                .injectElementsFromPlugins("Divider")
                                                .render((it, content) -> tag("blockquote")
                                                        .addClass("big")
                                                        .add(content)))));
        editor.typeText("x");
        assertThat(editor.getHTML()).isEqualTo("<blockquote class=\"big\">a</blockquote>\n");
        assertThat(editor.getOptions("Blockquote")).isEqualTo(Props.of("cite", true));
        assertThat(host.registry()
                        .snapshot()
                        .element("blockquote")
                        .orElseThrow()
                        .placeholder())
                .isEqualTo("Say it");
        assertThat(editor.buildElement("blockquote", editor.buildElement("divider"))
                        .elements())
                .hasSize(1);
        assertThatThrownBy(() -> editor.buildElement("blockquote", editor.buildElement("callout")))
                .hasMessageContaining("cannot hold");
        extension.close();
        editor.typeText("x");
        assertThat(editor.getHTML()).isEqualTo("<blockquote>ax</blockquote>\n");
        assertThat(editor.getOptions("Blockquote")).isEqualTo(Props.EMPTY);
    }

    @Test
    void aPluginThatThrowsCostsOnlyItsOwnBlock() {
        install(PluginSpec.block("Faulty")
                .root(ElementSpec.text("faulty")
                        .render((element, content) -> fail())
                        .writeMarkdown((element, content) -> fail())
                        .writeText((element, context) -> fail())
                        .readHtml("*", element -> fail()))
                .normalize(root -> fail())
                .onCreate((e, block) -> fail())
                .on(InputEvent.class, (e, block, event) -> fail())
                .command("boom", (e, arguments) -> {
                    e.typeText("lost");
                    return fail();
                }));
        open("# a").insertBlock("Faulty", Placement.DEFAULT.focus());
        editor.typeText("b");
        assertThat(List.of(editor.getHTML(), editor.getMarkdown(), editor.getPlainText()))
                .containsExactly("<h1 id=\"a\">a</h1>\n<p>b</p>\n", "# a\n\nb\n", "a\nb\n");
        assertThat(host.formats().read("<x-y>c</x-y>", Format.HTML).get(0).plainText())
                .isEqualTo("c");
        assertThatThrownBy(() -> execute("Faulty.boom", "")).hasMessageContainingAll("Faulty", "boom", "on purpose");
        assertThat(block(1).plainText()).isEqualTo("b");
        editor.getHTML();
        assertThat(host.problems("Faulty"))
                .filteredOn(problem -> problem.contains("renderer"))
                .hasSize(1);
    }

    @Test
    void allThatShipsHasASymbol() {
        Snapshot snapshot = host.registry().snapshot();
        assertThat(snapshot.plugins())
                .noneMatch(plugin -> plugin.spec().symbol().isEmpty());
        assertThat(snapshot.marks()).noneMatch(mark -> mark.spec().symbol().isEmpty());
        assertThat(snapshot.mark("highlight").orElseThrow().spec().choices())
                .hasSize(10)
                .contains(new MarkSpec.Choice("Red background", Props.of("backgroundColor", "#fecaca")));
        assertThatThrownBy(() -> note("Note").symbol("a b")).hasMessageContaining("lower case");
    }
}
