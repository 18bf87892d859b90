package dev.quoin.testkit.editor;

import static dev.quoin.api.html.Html.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Decoration;
import dev.quoin.api.editor.EditorEvent;
import dev.quoin.api.format.Format;
import dev.quoin.api.format.WriteOptions;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Range;
import dev.quoin.api.plugin.Mark;
import dev.quoin.api.plugin.MarkSpec;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextTest extends EditorCase {
    @Test
    void marksHoldBooleansStringsNumbersAndObjects() {
        host.install("size", (Mark) () -> MarkSpec.of(
                "size",
                (value, content) -> tag("span").style("font-size", value).add(content)));
        for (Object value : List.of(true, "2em", 12, 1.5, Props.of("a", "b"))) {
            run("abc", e -> e.addMark(Range.of(id(0), 1, 2), "size", value));
            assertThat(editor.getMarks(Range.of(id(0), 1, 2))).isEqualTo(Props.of("size", value));
            assertThat(editor.getMarks(Range.of(id(0), 0, 2))).isEqualTo(Props.EMPTY);
            assertThat(host.formats()
                            .read(editor.getHTML(), Format.HTML)
                            .get(0)
                            .root()
                            .children())
                    .isEqualTo(block(0).root().children());
        }
    }

    @Test
    void noEditSplitsACharacter() {
        refuses("😀", e -> e.insertText(Point.of(id(0), 1), "x"), "middle of a character");
        refuses("a", e -> e.typeText("\uD83D"), "surrogate");
        for (String emoji : List.of("😀", "👨‍👩‍👧", "👍🏽", "🇳🇴", "❤️")) {
            check("🇸🇪" + emoji + "‸", e -> e.pressKey("Backspace"), "🇸🇪‸");
            check("‸" + emoji + "a", e -> e.pressKey("Delete"), "‸a");
        }
    }

    @Test
    void decorationsFollowTheirTextAndGoWithIt() {
        List<EditorEvent> events = new ArrayList<>();
        open("one two").on(EditorEvent.DecorationsChange.class, events::add);
        editor.setDecorations("find", List.of(new Decoration(Range.of(id(0), 4, 7), Props.of("class", "hit"))));
        editor.splitBlock(Point.of(id(0), 2), false);
        assertThat(editor.getDecorations()).extracting(Decoration::range).containsExactly(Range.of(id(1), 2, 5));
        editor.deleteBlock(id(1));
        assertThat(editor.getDecorations()).isEmpty();
        assertThat(events).hasSize(3);
        assertThat(editor.export(Format.JSON, WriteOptions.DEFAULT)).doesNotContain("hit");
    }
}
