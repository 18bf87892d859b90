package dev.quoin.plugin.steps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.ElementQuery;
import dev.quoin.api.editor.Placement;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;
import dev.quoin.testkit.Scenario;
import org.junit.jupiter.api.Test;

class StepsPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new StepsPlugin();
    }

    @Test
    void stepsAreAddedMovedAndDeletedAndKeepTheirOrder() {
        Editor editor = Scenario.given(host(), "")
                .when(e -> {
                    Props block = Props.of("blockId", e.insertBlock("Steps", Placement.at(0)));
                    e.execute("Steps.addStep", block.with("focus", true));
                    e.typeText("Third");
                    e.execute("Steps.moveUp", block);
                    e.execute("Steps.deleteStep", block.with("index", 0));
                })
                .editor();
        assertThat(editor.getElements(
                        ElementQuery.in(editor.getEditorValue().get(0).id()).type("step-list-item")))
                .extracting(step ->
                        step.props().get("order") + step.elements().get(0).plainText())
                .containsExactly("0Third", "1");
    }
}
