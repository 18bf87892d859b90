package dev.quoin.plugin.accordion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.Placement;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;
import dev.quoin.testkit.Scenario;
import org.junit.jupiter.api.Test;

class AccordionPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new AccordionPlugin();
    }

    @Test
    void aNewSectionTakesTheCaretOnlyIfAsked() {
        Editor editor = Scenario.given(host(), "‸")
                .when(e -> {
                    Props block = Props.of("blockId", e.insertBlock("Accordion", Placement.at(0)));
                    e.execute("Accordion.addAccordionItem", block.with("focus", true));
                    e.execute("Accordion.addAccordionItem", block);
                    e.typeText("Second");
                })
                .editor();
        assertThat(editor.getEditorValue().get(0).root().elements())
                .extracting(Element::plainText)
                .containsExactly("\n", "Second\n", "\n");
    }
}
