package dev.quoin.plugin.tabs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.Placement;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;
import dev.quoin.testkit.Scenario;
import org.junit.jupiter.api.Test;

class TabsPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new TabsPlugin();
    }

    @Test
    void tabsAreAddedAndDeleted() {
        Editor editor = Scenario.given(host(), "")
                .when(e -> {
                    Props block = Props.of("blockId", e.insertBlock("Tabs", Placement.at(0)));
                    e.execute("Tabs.addTabItem", block.with("title", "Second"));
                    e.execute("Tabs.addTabItem", block.with("title", "Third"));
                    e.execute("Tabs.deleteTabItem", block.with("index", 0));
                    e.execute("Tabs.deleteTabItem", block);
                })
                .editor();
        Block tabs = editor.getEditorValue().get(0);
        assertThat(editor.getPlainText(tabs.id())).isEqualTo("Second\n\n");
        assertThat(tabs.root().props().get("activeTabId"))
                .isEqualTo(tabs.get(NodePath.of(0, 0, 0)).id());
    }
}
