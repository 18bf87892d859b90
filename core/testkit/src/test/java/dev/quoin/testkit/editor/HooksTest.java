package dev.quoin.testkit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Placement;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class HooksTest extends EditorCase {
    @Test
    void lifecycleHooksRunInsideTheBatch() {
        List<String> calls = new ArrayList<>();
        install(note("Note")
                .beforeCreate(e -> e.buildElement("note", Text.of("start")))
                .onCreate((e, block) -> e.insertText(Point.of(block.id(), 0), "created "))
                .onDestroy((e, block) ->
                        calls.add(e.getBlock(block.id()).orElseThrow().plainText())));
        open("a").deleteBlock(editor.insertBlock("Note"));
        assertThat(calls).containsExactly("created start");
        editor.undo();
        assertThat(outline()).as("an undo is exact").containsExactly("Paragraph: a", "Note: created start");
        editor.undo();
        assertThat(outline()).containsExactly("Paragraph: a");
        assertThat(calls).containsExactly("created start", "created start");
    }

    @Test
    void lifecycleHooksHearOfANewValueAndOfUndoAndRedo() {
        List<String> calls = new ArrayList<>();
        install(note("Note")
                .onCreate((e, block) -> calls.add("+" + block.id()))
                .onDestroy((e, block) -> calls.add("-" + block.id())));
        Block one = Block.of("1", "Note", List.of(Element.of("note")));
        open("a").setEditorValue(Document.of(one));
        editor.setEditorValue(
                Document.of(one.withId("2"), one.withRoot(one.root().withText("changed"))));
        editor.undo();
        editor.undo();
        editor.redo();
        assertThat(calls).containsExactly("+1", "+2", "-2", "-1", "+1");
    }

    @Test
    void aNormalizerRunsAsPartOfTheEdit() {
        install(note("Shout").normalize(root -> root.withText(root.plainText().toUpperCase(Locale.ROOT))));
        run(
                "",
                e -> e.batchOperations(() -> {
                    e.insertBlock("Shout", Placement.DEFAULT.focus());
                    e.typeText("hey");
                }));
        assertThat(block(1).plainText()).isEqualTo("HEY");
    }
}
