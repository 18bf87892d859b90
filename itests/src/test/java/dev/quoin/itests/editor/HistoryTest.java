package dev.quoin.itests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.Limits;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Range;
import dev.quoin.itests.support.EditorCase;
import dev.quoin.testkit.TestHost;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryTest extends EditorCase {
    private Instant now = Instant.EPOCH;

    @Override
    protected TestHost newHost() {
        return new TestHost(Limits.DEFAULT, ((InstantSource) () -> now).withZone(ZoneOffset.UTC));
    }

    private List<String> undoAll() {
        List<String> states = new ArrayList<>();
        while (editor.undo()) {
            states.add(String.join("|", outline()).replace("Paragraph: ", ""));
        }
        return states;
    }

    private void keys(String text) {
        text.chars().forEach(key -> editor.typeText(Character.toString(key)));
    }

    @Test
    void typingIsGroupedByWordsPausesAndDirection() {
        open("");
        keys("one two");
        now = now.plusSeconds(5);
        keys("ss");
        editor.pressKey("Backspace");
        editor.pressKey("Backspace");
        keys("\nx");
        assertThat(undoAll()).containsExactly("one two|", "one two", "one twoss", "one two", "one", "");
    }

    @Test
    void undoStraightAfterAShortcutGivesBackTheTypedCharacters() {
        for (String typed : List.of("# ", "---", "a **b**", ":fire:")) {
            open("").typeText(typed);
            editor.undo();
            assertThat(outline()).containsExactly("Paragraph: " + typed);
            assertThat(editor.getSelection()).contains(Range.at(Point.of(id(0), typed.length())));
        }
    }

    @Test
    void aNewEditEndsRedo() {
        open("").typeText("a");
        editor.undo();
        assertThat(List.of(editor.canUndo(), editor.canRedo())).containsExactly(false, true);
        editor.typeText("b");
        assertThat(List.of(editor.canUndo(), editor.redo())).containsExactly(true, false);
    }

    @Test
    void undoTakesBackOnlyItsOwnClientsText() {
        Editor other = open("‸").join();
        editor.typeText("abcd");
        other.insertText(Point.of(id(0), 2), "XY");
        other.splitBlock(Point.of(id(0), 3), false);
        assertThat(editor.getSelection()).contains(Range.at(Point.of(id(1), 3)));
        assertThat(undoAll()).containsExactly("X|Y");
        editor.redo();
        assertThat(editor.getPlainText()).isEqualTo("abX\nYcd\n");
    }

    @Test
    void deletionsComeBackInOrderAroundAnothersEdit() {
        Editor other = open("abcd‸").join();
        editor.pressKey("Backspace");
        editor.pressKey("Backspace");
        other.insertText(Point.of(id(0), 0), "X");
        assertThat(undoAll()).containsExactly("Xabcd");
    }

    @Test
    void undoingAConversionBetweenContainersTakesAnothersTextAlong() {
        open("").insertBlock("Tabs");
        editor.toggleBlock(id(1), "Carousel");
        editor.join().insertText(new Point(id(1), NodePath.of(0, 0), 0), "theirs ");
        editor.undo();
        assertThat(block(1).type()).isEqualTo("Tabs");
        assertThat(editor.getPlainText()).isEqualTo("\ntheirs Tab 1\n\n");
    }

    @Test
    void undoLeavesWhatOthersHaveBuiltOn() {
        Editor other = open("a‸b").join();
        editor.splitBlock();
        other.insertText(Point.of(id(1), 1), "X");
        editor.toggleBlock(id(0), "HeadingOne");
        String added = editor.insertBlock("Paragraph");
        other.insertText(Point.of(added, 0), "theirs");
        other.insertText(Point.of(id(0), 0), "Y");
        assertThat(undoAll()).containsExactly("Ya|bX|theirs", "YabX|theirs");
    }
}
