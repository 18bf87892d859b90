package dev.quoin.itests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.format.Format;
import dev.quoin.api.format.WriteOptions;
import dev.quoin.api.model.Point;
import dev.quoin.itests.support.EditorCase;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each orphan stands alone: only a change to its own text gives it up. */
class OrphanEditsTest extends EditorCase {
    static Stream<Arguments> edits() {
        String link = "plugins/link";
        String image = "plugins/image";
        String picture = "![cat](/cat.png)";
        return Stream.of(
                edit(link, "|[a](/u)|b‸|\n|-|-|", editor -> editor.typeText("x"), "[a](/u) | bx"),
                edit(link, "a‸ [link](/u)", editor -> editor.typeText("x"), "ax [link](/u)"),
                edit(link, "a ‸[link](/u)", editor -> editor.pressKey("Enter"), "\n\n[link](/u)"),
                edit(link, "[link](/u)‸", editor -> editor.typeText("s"), "[link](/u)s"),
                edit(link, "a\n\n‸b [link](/u)", editor -> editor.pressKey("Backspace"), "ab [link](/u)"),
                edit(link, "‸a [link](/u)", editor -> editor.typeText("# "), "# a [link](/u)"),
                edit(link, "⟦a [link](/u)⟧ b", editor -> editor.pressKey("Ctrl+B"), "/u"),
                edit(link, "[li‸nk](/u)", keys("x", "Backspace"), "[link](/u)"),
                edit(link, "[li‸nk](/u)", keys("Backspace", "i"), "[link](/u)"),
                edit(link, "[li‸nk](/u)", keys("Enter", "Backspace"), "[link](/u)"),
                edit(link, "⟦a [link](/u)⟧ b", keys("Ctrl+X", "End", "Ctrl+V", "Ctrl+V"), "ba [link](/u)a [link](/u)"),
                edit("plugins/math-inline", "a‸ $x^2$", editor -> editor.typeText("b"), "ab $x^2$"),
                edit(image, "a‸\n\n" + picture, keys("Backspace", "ArrowRight", "Backspace"), picture),
                edit(image, "a‸\n\n" + picture, keys("ArrowRight", "x", "Backspace"), "a\n\n" + picture),
                edit(
                        image,
                        "a‸\n\n" + picture + "\n\nb",
                        keys("Delete", "End", "Delete"),
                        "a\n\n" + picture + "\n\nb"));
    }

    private static Arguments edit(String bundle, String before, Consumer<Editor> edit, String after) {
        return Arguments.of(bundle, before, edit, after);
    }

    private static Consumer<Editor> keys(String... keys) {
        return editor -> Stream.of(keys).forEach(editor::pressKey);
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("edits")
    void anOrphanReturnsAfterEditsThatLeaveItsTextAsItWas(
            String bundle, String before, Consumer<Editor> edit, String after) {
        open(before);
        host.uninstall(bundle);
        edit.accept(editor);
        String stored = editor.export(Format.JSON, WriteOptions.DEFAULT);
        assertThat(editor.getHTML()).doesNotContain("href", "<img", "orphan");

        host.start(bundle);
        assertThat(editor.getMarkdown()).contains(after);
        assertThat(host.open(host.formats().read(stored, Format.JSON)).getMarkdown())
                .isEqualTo(editor.getMarkdown());
        assertThat(editor.export(Format.JSON, WriteOptions.DEFAULT)).doesNotContain("orphan");
    }

    @Test
    void aChangeToOneOrphansTextGivesUpThatOneAlone() {
        open("[o‸ne](/1) [two](/2)");
        host.uninstall("plugins/link");
        editor.typeText("x");
        host.start("plugins/link");
        assertThat(editor.getMarkdown()).isEqualTo("oxne [two](/2)\n");
        assertThat(host.open(editor.getEditorValue()).export(Format.JSON, WriteOptions.DEFAULT))
                .as("opened anew")
                .doesNotContain("orphan");
    }

    @Test
    void aRestoredBlockKeepsTheMarksThatItsTextWasGiven() {
        open("|⟦a⟧|b|\n|-|-|");
        host.uninstall("plugins/table");
        editor.pressKey("Ctrl+B");
        host.start("plugins/table");
        assertThat(editor.getMarkdown()).startsWith("| **a** | b");
    }

    @Test
    void anEditByAnotherProgramKeepsTheOrphansBesideIt() {
        open("old [link](/u)");
        host.uninstall("plugins/link");
        String edited = editor.export(Format.JSON, WriteOptions.DEFAULT).replaceFirst("old", "new");
        host.start("plugins/link");
        assertThat(host.open(host.formats().read(edited, Format.JSON)).getMarkdown())
                .isEqualTo("new [link](/u)\n");
    }

    @Test
    void damagedOrphanDataIsKeptAndHarmsNothing() {
        String json =
                "{'a':{'type':'Paragraph','value':[{'type':'paragraph','orphan':{'text':'x','value':[{'children':3}]},"
                        + "'children':[{'text':'x','orphan':[7,{'kind':'inline','text':'x','value':[{'type':'link','children':3}]}]}]}]}}";
        editor = host.open(host.formats().read(json.replace('\'', '"'), Format.JSON));
        editor.insertText(Point.of("a", 0), "y");
        assertThat(editor.getMarkdown()).isEqualTo("yx\n");
    }
}
