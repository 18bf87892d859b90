package dev.quoin.itests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.model.Point;
import dev.quoin.api.model.Range;
import dev.quoin.itests.support.EditorCase;
import org.junit.jupiter.api.Test;

class TextTest extends EditorCase {
    @Test
    void insertedTextTakesTheMarksAndLinkAroundIt() {
        check("**a**b", e -> e.insertText(Point.of(id(0), 1), "# x"), "**a# x**b");
        check("[ab](/u)", e -> e.insertText(Point.of(id(0), 1), "x"), "[axb](/u)");
        check("[ab](/u)", e -> e.insertText(Point.of(id(0), 2), "x"), "[ab](/u)x");
        check("a **bc** d", e -> e.replaceText(Range.of(id(0), 2, 4), "x"), "a **x** d");
    }

    @Test
    void aRangeAcrossBlocksIsReadMarkedAndDeleted() {
        String document = "# a⟦b\n\n---\n\n- c\n  - d⟧e";
        assertThat(open(document).getText(editor.getSelection().orElseThrow())).isEqualTo("b\n\nc\nd");
        check(document, e -> e.toggleMark("bold"), "# a**b**\n\n---\n\n- **c**\n  - **d**e");
        check(document, e -> e.deleteText(e.getSelection().orElseThrow()), "# a‸e");
        check("a⟦b\n\n|c|d⟧e|\n|-|-|", e -> e.pressKey("Delete"), "a‸\n\n|     | e   |\n| --- | --- |");
    }

    @Test
    void togglingRemovesOnlyWhatIsEverywhere() {
        check("⟦a **b**⟧", e -> e.toggleMark("bold"), "**a b**");
        check("**⟦a⟧ b**", e -> e.toggleMark("bold"), "a **b**");
        check("***ab***", e -> e.removeMark(Range.of(id(0), 0, 2), "bold"), "*ab*");
        check("```\n⟦a⟧\n```", e -> e.toggleMark("bold"), "```\na\n```");
        check(
                "a‸",
                e -> {
                    e.pressKey("Ctrl", "B");
                    e.typeText("b");
                    e.pressKey("mod+b");
                    e.typeText("c");
                },
                "a**b**c‸");
    }
}
