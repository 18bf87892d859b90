package dev.quoin.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.format.Format;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.core.shared.content.PlainForm;
import dev.quoin.core.shared.json.BlockData;
import dev.quoin.core.shared.json.Json;
import dev.quoin.itests.support.Samples;
import dev.quoin.itests.support.Shapes;
import dev.quoin.itests.support.Shipped;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class SavedDocumentsTest extends FormatCase {
    @Test
    void yooptasFilesOpenWithNoOrphanAndKeepAllThatTheyHeld() throws IOException {
        Samples.saved().forEach((name, json) -> {
            Document document = read(json, Format.JSON);
            assertThat(document.blocks())
                    .as(name)
                    .allMatch(block -> block.orphan().isEmpty());
            assertThat(through(document, Format.JSON)).as(name).isEqualTo(document);
            assertThat(comparable(Json.read(write(document, Format.JSON))))
                    .as(name)
                    .isEqualTo(comparable(Json.read(json)));
        });
    }

    /** Without what Quoin may add or repair: plain text, gaps in the order, and ids of elements. */
    private static Object comparable(Object value) {
        if (value instanceof Props props) {
            Map<String, Object> kept = props.filter((key, ignored) -> !key.equals("plainText")
                            && !(key.equals("order") && props.has("depth"))
                            && !(key.equals("id") && props.has("children")))
                    .toMap();
            kept.replaceAll((key, inner) -> comparable(inner));
            return kept;
        }
        return value instanceof List<?> items
                ? items.stream().map(SavedDocumentsTest::comparable).toList()
                : value;
    }

    @Test
    void yooptasFilesSurviveHtml() throws IOException {
        Samples.saved().forEach((name, json) -> {
            Document document = read(json, Format.JSON);
            assertThat(essence(through(document, Format.HTML))).as(name).containsExactlyElementsOf(essence(document));
        });
    }

    @Test
    void noExportDropsTextWithAllPluginsOrWithNone() throws IOException {
        Map<String, String> saved = Samples.saved();
        Map<String, Document> whole = new HashMap<>();
        saved.forEach((name, json) -> whole.put(name, read(json, Format.JSON)));
        saved.forEach((name, json) -> checkExports(name, whole.get(name), whole.get(name)));
        List<String> removable = Shipped.bundles().stream()
                .filter(bundle -> !bundle.equals("plugins/paragraph"))
                .toList();
        removable.forEach(host::uninstall);
        Map<String, String> orphaned = new HashMap<>();
        saved.forEach((name, json) -> {
            Document document = read(json, Format.JSON);
            assertThat(document.blocks()).allMatch(block -> block.type().equals("Paragraph"));
            checkExports(name, whole.get(name), document);
            orphaned.put(name, write(document, Format.JSON));
        });
        removable.forEach(host::start);
        orphaned.forEach((name, json) -> assertThat(essence(read(json, Format.JSON)))
                .as(name)
                .containsExactlyElementsOf(essence(whole.get(name))));
    }

    private void checkExports(String name, Document whole, Document document) {
        Set<String> words = whole.blocks().stream()
                .flatMap(block -> Inlines.leaves(new PlainForm(inline -> true).of(block)).stream())
                .filter(leaf -> !leaf.plainText().matches("\\[[A-Z]\\w+]"))
                .flatMap(leaf -> Shapes.words(leaf.plainText()).stream())
                .collect(Collectors.toSet());
        for (Format format : List.of(Format.HTML, Format.MARKDOWN, Format.TEXT, Format.EMAIL)) {
            String output = write(document, format);
            String searched = format == Format.TEXT
                    ? output
                    : output + Jsoup.parse(output).wholeText();
            assertThat(words.stream().filter(word -> !searched.contains(word)))
                    .as("%s as %s", name, format)
                    .isEmpty();
        }
    }

    @Test
    void aNewBlockOfEachTypeHasTheCataloguesStructureAndCommands() {
        Editor editor = host.open("");
        Set<String> menusAndFormatters = Set.of(
                "prettifyCode",
                "beautifyCode",
                "beautifyTab",
                "openDropdown",
                "closeDropdown",
                "getState",
                "getQuery",
                "setQuery");
        for (Object each :
                (List<?>) Json.readObject(Samples.text("yoopta/catalogue.json")).get("plugins")) {
            var listed = new Arguments((Props) each);
            String type = listed.string("type");
            PluginSpec spec =
                    host.registry().snapshot().plugin(type).orElseThrow().spec();
            assertThat(spec.elements())
                    .extracting(ElementSpec::type)
                    .containsExactlyInAnyOrderElementsOf(
                            listed.object("elements").toMap().keySet());
            assertThat(listed.list("commands", String.class))
                    .as(type)
                    .allMatch(command -> menusAndFormatters.contains(command)
                            || spec.commands().containsKey(command)
                            || command.matches("(insert|update|delete)" + type + "|build" + type + "Elements"));
            if (listed.has("newBlockValue")) {
                Block expected = BlockData.block(
                        Props.of("type", type, "value", listed.values().get("newBlockValue")), "id");
                assertThat(structure(editor.buildBlockData(type))).isEqualTo(structure(expected));
            }
        }
    }

    /** Without its text, since Quoin has placeholders where Yoopta has sample text. */
    private List<String> structure(Block block) {
        return essence(Document.of(block)).stream()
                .map(shape -> shape.replaceAll("\\[\"[^\\[]*\"\\{}]", "[text]"))
                .toList();
    }
}
