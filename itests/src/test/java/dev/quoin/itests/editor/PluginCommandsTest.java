package dev.quoin.itests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.core.shared.json.BlockData;
import dev.quoin.itests.support.EditorCase;
import org.junit.jupiter.api.Test;

/** The commands that every type has. A type's own are tested in its module. */
class PluginCommandsTest extends EditorCase {

    @Test
    void everyTypeCanBeBuiltInsertedUpdatedAndDeleted() {
        check(
                "a",
                e -> {
                    execute("TodoList.insertTodoList", "'text':'task'");
                    execute("TodoList.updateTodoList", "'blockId':#1,'props':{'checked':true}");
                    execute("Callout.insertCallout", "'text':'note'");
                    execute("Callout.updateCalloutTheme", "'blockId':#2,'theme':'error'");
                    execute("Code.insertCode", "'text':'x'");
                    execute("Code.updateCodeLanguage", "'blockId':#3,'language':'rust'");
                    execute("Paragraph.deleteParagraph", "'blockId':#0");
                },
                "- [x] task\n\n> [!CAUTION]\n> note\n\n```rust\nx\n```");
        assertThat(BlockData.element(execute("Divider.buildDividerElements", ""))
                        .type())
                .isEqualTo("divider");
        check(
                "⟦a⟧ [b](/b)",
                e -> {
                    execute("Link.insertLink", "'props':{'url':'/a'}");
                    execute("Link.deleteLink", "'blockId':#0,'at':'last'");
                },
                "[a](/a) b");
    }
}
