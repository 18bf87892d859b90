package dev.quoin.testkit.editor;

import static dev.quoin.api.html.Html.tag;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quoin.api.editor.Placement;
import dev.quoin.api.format.Format;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Text;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.PluginSpec;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Old data is migrated as it is read. Data that cannot be is left as it is, and suspended. */
class DataVersionsTest extends EditorCase {
    private static final ElementSpec FIRST = ElementSpec.text("task")
            .render((task, content) -> tag("div").data("drawn", true).add(content));
    private static final ElementSpec SECOND = FIRST.dataVersion(
            2,
            old -> old.withOnlyProps(
                    old.props().without("who").with("owner", old.props().get("who"))));
    private static final ElementSpec THIRD = SECOND.dataVersion(
            3, old -> old.with(Props.of("owner", ((String) old.props().get("owner")).toUpperCase(Locale.ROOT))));

    private void serve(ElementSpec task) {
        host.stop("Task");
        install(PluginSpec.block("Task").root(task));
    }

    private Document read(String props) {
        return host.formats().read(json(props), Format.JSON);
    }

    private static String json(String props) {
        return "{'b':{'id':'b','type':'Task','value':[{'id':'e','type':'task','props':{%s},'children':[{'text':'Ship'}]}],'meta':{'order':0,'depth':0}}}"
                .formatted(props)
                .replace('\'', '"');
    }

    @Test
    void eachStepRunsOnceAndInOrder() {
        serve(THIRD);
        Props current = Props.of("owner", "OPS", "dataVersion", 3);
        assertThat(read("'who':'ops'").get(0).root().props()).isEqualTo(current);
        assertThat(read("'owner':'ops','dataVersion':2").get(0).root().props()).isEqualTo(current);
        assertThat(read("'owner':'ops','dataVersion':3").get(0).root().props().get("owner"))
                .isEqualTo("ops");
    }

    @Test
    void newAndEditedElementsAreCurrent() {
        serve(THIRD);
        open("Text").insertBlock("Task");
        editor.insertBlock(Block.of("Task", Element.of("task", Props.of("owner", "a"), List.of())), Placement.DEFAULT);
        editor.updateElement(in(1), task -> task.withOnlyProps(Props.of("owner", "b")));
        editor.toggleBlock(id(0), "Task");
        assertThat(editor.getEditorValue().blocks())
                .allMatch(block -> block.root().get(ElementSpec.DATA_VERSION) == 3);
        assertThat(List.of(block(1), block(2)))
                .map(block -> block.root().props().get("owner"))
                .containsExactly("b", "a");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'who':7 | could not be migrated from version 1 to 3",
                "'dataVersion':4,'later':[1] | version 4, and its plugin reads up to 3"
            })
    void whatCannotBeMigratedIsUntouchedAndSuspended(String props, String reason) {
        serve(FIRST);
        Document saved = read(props);
        serve(THIRD);
        editor = host.open(read(props));
        assertThat(editor.getEditorValue()).isEqualTo(saved);
        assertThat(editor.getHTML()).contains("Ship").doesNotContain("data-drawn");
        assertThat(editor.getMarkdown()).isEqualTo("Ship\n");
        List<Runnable> edits = List.of(
                () -> editor.insertText(new Point("b", NodePath.ROOT, 0), "x"),
                () -> editor.updateElement(in(0), Props.of("owner", "x")),
                () -> editor.splitBlock(new Point("b", NodePath.ROOT, 2), false),
                () -> editor.toggleBlock("b", "Paragraph"));
        edits.forEach(edit -> assertThatThrownBy(edit::run).hasMessageContaining(reason));
        assertThat(editor.getEditorValue()).isEqualTo(saved);
        editor.insertBlock("Task", Placement.DEFAULT.focus());
        editor.typeText("Others work");
        editor.duplicateBlock("b");
        assertThat(block(1).root().props()).isEqualTo(saved.get(0).root().props());
    }

    @Test
    void aFailureIsListedAndAMendedPluginMigratesOpenDocuments() {
        serve(THIRD);
        editor = host.open(read("'who':7"));
        assertThat(host.problems("Task"))
                .singleElement()
                .asString()
                .contains("migration to data version 3", "ClassCastException");
        serve(SECOND.dataVersion(3, old -> old));
        assertThat(block(0).root().props()).isEqualTo(Props.of("owner", 7, "dataVersion", 3));
        assertThat(editor.canUndo()).isFalse();
    }

    @Test
    void undoAcrossAnUpdateBringsBackNoOldData() {
        serve(FIRST);
        editor = host.open(read("'who':'ops'"));
        editor.updateElement(in(0), Props.of("who", "dev"));
        editor.deleteBlock(editor.duplicateBlock("b"));
        serve(THIRD);
        while (editor.undo()) {
            assertThat(editor.getEditorValue().blocks())
                    .allMatch(block -> block.root().get(ElementSpec.DATA_VERSION) == 3
                            && !block.root().props().has("who"));
        }
        assertThat(block(0).root().props().get("owner")).isIn("OPS", "DEV");
    }

    @Test
    void anOrphanIsMigratedWhenItsTypeReturns() {
        editor = host.open(read("'who':'ops'"));
        assertThat(block(0).type()).isEqualTo("Paragraph");
        serve(THIRD);
        assertThat(block(0).root().props().get("owner")).isEqualTo("OPS");
    }

    @Test
    void aSuspendedInlineElementLeavesTheTextAroundItEditable() {
        ElementSpec chip =
                ElementSpec.inlineVoid("chip").toPlainText(element -> "new").render((element, content) -> tag("kbd"));
        install(PluginSpec.inline("Chip").root(chip));
        Element newer = chip.create().with(ElementSpec.DATA_VERSION, 2).withStoredText("saved");
        Block line = Block.paragraph("");
        editor = host.open(
                Document.of(line.withRoot(line.root().withChildren(List.of(Text.of("a "), newer, Text.of(" b"))))));
        editor.typeText("c");
        assertThat(block(0).root().elements()).containsExactly(newer);
        assertThat(editor.getHTML()).contains("a saved bc").doesNotContain("kbd");
        assertThat(editor.getMarkdown()).isEqualTo("a saved bc\n");
    }

    @Test
    void versionsHaveNoGaps() {
        assertThatThrownBy(() -> FIRST.dataVersion(3, old -> old)).hasMessageContaining("is 2, not 3");
    }
}
