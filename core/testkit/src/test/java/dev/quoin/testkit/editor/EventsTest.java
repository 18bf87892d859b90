package dev.quoin.testkit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Decoration;
import dev.quoin.api.editor.EditorEvent;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Range;
import dev.quoin.api.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EventsTest extends EditorCase {
    private final List<EditorEvent> events = new ArrayList<>();

    @Test
    void sendsTheSixEventsInOrder() {
        open("ab").on(EditorEvent.class, events::add);
        editor.focusBlock(id(0));
        editor.typeText("x");
        editor.setSelection(Range.of(id(0), 0, 2));
        editor.copy();
        editor.setDecorations("find", List.of(new Decoration(Range.of(id(0), 0, 1), Props.EMPTY)));
        editor.blur();
        assertThat(events)
                .extracting(event -> event.getClass().getSimpleName())
                .containsExactly(
                        "Focus",
                        "PathChange",
                        "Change",
                        "PathChange",
                        "PathChange",
                        "BlockCopy",
                        "DecorationsChange",
                        "Blur");
        assertThat(events.get(2))
                .isEqualTo(new EditorEvent.Change(
                        List.of(new Operation.ReplaceText(Point.of(id(0), 0), List.of(), List.of(Text.of("x")))),
                        editor.getEditorValue()));
    }

    @Test
    void onceOffAndEmit() {
        Consumer<EditorEvent> listener = events::add;
        open("").once(EditorEvent.Focus.class, listener);
        editor.on(EditorEvent.Blur.class, listener);
        Stream.of(new EditorEvent.Focus(), new EditorEvent.Focus(), new EditorEvent.Blur())
                .forEach(editor::emit);
        editor.off(EditorEvent.Blur.class, listener);
        editor.emit(new EditorEvent.Blur());
        assertThat(events).containsExactly(new EditorEvent.Focus(), new EditorEvent.Blur());
    }

    @Test
    void aBatchIsOneEventAndOneUndoStep() {
        install(note("Note"));
        open("a").on(EditorEvent.Change.class, events::add);
        editor.batchOperations(() -> Stream.of("Note", "Paragraph", "Note").forEach(editor::insertBlock));
        assertThat(events).hasSize(1);
        editor.undo();
        assertThat(outline()).containsExactly("Paragraph: a");
    }

    @Test
    void aListenerThatThrowsOrEditsHarmsNoOther() {
        open("").on(EditorEvent.Change.class, change -> {
            throw new AssertionError("a faulty listener");
        });
        editor.once(EditorEvent.Change.class, change -> editor.typeText("b"));
        List<String> seen = new ArrayList<>();
        editor.on(
                EditorEvent.Change.class,
                change -> seen.add(change.value().get(0).plainText()));
        editor.typeText("a");
        assertThat(seen).containsExactly("a", "ab");
    }
}
