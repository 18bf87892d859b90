package dev.quoin.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.format.Format;
import dev.quoin.api.html.Html;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Text;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HtmlTest extends FormatCase {
    @Test
    void textOfAnyLengthIsEscapedWhole() {
        List<Block> blocks = new ArrayList<>();
        var expected = new StringBuilder();
        for (int times = 1; times < 5000; times = times * 3 / 2 + 1) {
            blocks.add(Block.paragraph("a<é&語>|~f".repeat(times)));
            expected.append("<p>").append("a&lt;é&amp;語&gt;|~f".repeat(times)).append("</p>\n");
        }
        assertThat(write(Document.of(blocks), Format.HTML)).isEqualTo(expected.toString());
    }

    @Test
    void aPreKeepsItsFirstLineEnd() {
        PluginSpec poem = PluginSpec.block("Poem")
                .root(ElementSpec.text("poem")
                        .verbatim()
                        .render((element, content) -> Html.tag("pre").add(content)))
                .build();
        registry.register((Plugin) () -> poem);
        String html = write(Document.of(Block.of("Poem", poem.root().create(Text.of("\na\rb\0")))), Format.HTML);
        assertThat(html).endsWith(">\n\na&#13;b\uFFFD</pre>\n");
    }

    @Test
    void deserializersRunInnermostFirstUntilOneAnswers() {
        List<String> asked = new ArrayList<>();
        Prop<Integer> number = Prop.ofInt("number", 0);
        ElementSpec entry = ElementSpec.text("entry")
                .prop(number)
                .readHtml("X-ITEM", item -> item.isIn("x-list") ? Props.EMPTY : null);
        registry.register((Plugin) () -> PluginSpec.block("Entry")
                .root(entry)
                .deserializeHtml("*", (element, children) -> asked.add(element.tag()) ? null : children)
                .deserializeHtml(
                        "x-list",
                        (list, children) -> IntStream.range(0, children.size())
                                .mapToObj(i -> ((Element) children.get(i)).with(number, i + 1))
                                .toList())
                .build());
        Document document = read("<x-list><x-item>a</x-item><x-item>b</x-item></x-list><p>c</p>", Format.HTML);
        assertThat(asked).containsExactly("x-item", "x-item", "x-list");
        assertThat(document.blocks())
                .extracting(block -> block.type() + block.root().get(number))
                .containsExactly("Entry1", "Entry2", "Paragraph0");
    }
}
