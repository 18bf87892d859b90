package dev.quoin.plugin.tabs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.Placement;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Range;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;
import dev.quoin.testkit.Scenario;
import java.util.List;
import java.util.function.BiConsumer;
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

    @Test
    void aNewTabTakesTheCaretOnlyIfAsked() {
        assertThat(textAfter((editor, block) -> {
                    editor.execute("Tabs.addTabItem", block.with("focus", true).with("index", 0));
                    editor.execute("Tabs.addTabItem", block);
                }))
                .isEqualTo("Tab 2\nX\nTab 1\n\nTab 3\n\n");
    }

    @Test
    void theCaretOfADeletedTabGoesToTheActiveOne() {
        for (NodePath place : List.of(NodePath.of(0, 0, 2), NodePath.of(0, 3))) {
            assertThat(textAfter((editor, block) -> {
                        editor.execute("Tabs.addTabItem", block);
                        editor.execute("Tabs.addTabItem", block);
                        editor.setSelection(Range.at(new Point((String) block.get("blockId"), place, 0)));
                        editor.execute("Tabs.deleteTabItem", block);
                    }))
                    .isEqualTo("Tab 1\nX\nTab 2\n\n");
        }
    }

    @Test
    void aCaretInAnotherTabStays() {
        assertThat(textAfter((editor, block) -> {
                    editor.execute("Tabs.addTabItem", block.with("focus", true));
                    editor.typeText("a");
                    editor.execute("Tabs.deleteTabItem", block.with("index", 0));
                }))
                .isEqualTo("Tab 2\naX\n");
    }

    /** The text of a new block after some commands, with an X typed at the caret. */
    private String textAfter(BiConsumer<Editor, Props> commands) {
        Editor editor = Scenario.given(host(), "‸")
                .when(e -> {
                    commands.accept(e, Props.of("blockId", e.insertBlock("Tabs", Placement.at(0))));
                    e.typeText("X");
                })
                .editor();
        return editor.getPlainText(editor.getEditorValue().get(0).id());
    }
}
