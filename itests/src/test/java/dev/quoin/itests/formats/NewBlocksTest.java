package dev.quoin.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.format.Format;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.ElementEntry;
import dev.quoin.api.model.Props;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewBlocksTest extends FormatCase {
    @Test
    void noneHoldsSampleText() {
        Editor editor = host.open("");
        assertThat(host.registry().snapshot().plugins())
                .filteredOn(plugin -> !plugin.spec().isInline()
                        && !plugin.spec().root().nodeType().isVoid())
                .extracting(plugin ->
                        editor.buildBlockData(plugin.spec().type()).plainText().strip())
                .containsOnly("", "Tab 1");
    }

    @ParameterizedTest
    @CsvSource({
        "Tabs,addTabItem",
        "CodeGroup,addTabItem",
        "Steps,addStep",
        "Carousel,addCarousel",
        "Accordion,addAccordionItem"
    })
    void emptyItemsHavePlaceholdersAndReadBack(String type, String add) {
        Editor editor = host.open("");
        String id = editor.insertBlock(type);
        editor.execute(type + "." + add, Props.of("blockId", id));
        Document document = editor.getEditorValue().only(List.of(id));
        assertThat(document.get(0).entries())
                .extracting(ElementEntry::element)
                .filteredOn(Element::holdsText)
                .isNotEmpty()
                .allSatisfy(line -> {
                    assertThat(line.plainText()).matches("(Tab \\d)?");
                    assertThat(host.registry()
                                    .snapshot()
                                    .element(line.type())
                                    .orElseThrow()
                                    .placeholder())
                            .isNotBlank();
                });
        for (Format format : List.of(Format.HTML, Format.MARKDOWN)) {
            assertThat(essence(through(document, format))).isEqualTo(essence(document));
        }
    }
}
