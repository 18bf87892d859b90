package dev.quoin.itests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Edge;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.EditorEvent;
import dev.quoin.api.editor.EditorPath;
import dev.quoin.api.editor.Placement;
import dev.quoin.api.model.Align;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Range;
import dev.quoin.api.model.Text;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.itests.support.EditorCase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BlocksTest extends EditorCase {
    @Test
    void insertsAtTheEndOrAtAnIndexWithOrWithoutFocus() {
        check("a‸", e -> e.insertBlock("Divider"), "a‸\n\n---");
        check("a‸", e -> e.insertBlock("HeadingOne", Placement.at(0).focus()), "# ‸\n\na");
        check(
                "a",
                e -> e.insertBlock(
                        Block.of(
                                "Callout",
                                e.buildElement(
                                        "callout",
                                        Props.of("theme", "info"),
                                        Text.of("b").mark("bold"))),
                        Placement.DEFAULT),
                "a\n\n> [!NOTE]\n> **b**");
    }

    @Test
    void aBlockInsertedAmongChildrenTakesNoneAway() {
        check("- a\n  - b", e -> e.insertBlock("BulletedList", Placement.at(1).focus()), "- a\n  - ‸\n  - b");
    }

    @Test
    void updatesTypeMetaAndValue() {
        check("**a**", e -> e.updateBlock(id(0), block -> block.withType("HeadingTwo")), "## **a**");
        check(
                "a",
                e -> e.updateBlock(
                        id(0), block -> block.withValue(List.of(e.buildElement("paragraph", Text.of("new"))))),
                "new");
        run("a\n\nb", e -> execute("updateBlock", "'blockId':#1,'meta':{'align':'center','depth':1}"));
        assertThat(List.of(block(1).depth(), block(1).align())).containsExactly(1, Optional.of(Align.CENTER));
    }

    @Test
    void deletingLiftsChildrenAndLeavesAParagraphAtLeast() {
        check("- a\n  - b\n    - c\n- d", e -> e.deleteBlock(id(0), true), "- ‸b\n  - c\n- d");
        run("![a](b)", e -> e.deleteBlock(id(0)));
        assertThat(outline()).containsExactly("Paragraph: ");
    }

    @Test
    void movingDuplicatingAndIndentingTakeChildrenAlong() {
        check("- a\n  - b\n- c\n- d", e -> e.moveBlock(id(0), 1), "- c\n- a\n  - b\n- d");
        check("- a\n  - b\n- c", e -> e.moveBlock(id(0), 2), "- c\n- a\n  - b");
        check("- c\n- a\n  - b", e -> e.moveBlock(id(1), 0), "- a\n  - b\n- c");
        check("- a\n  - b", e -> e.moveBlock(id(1), 0), "- b\n- a");
        check("- a\n  - b\n- c", e -> e.duplicateBlock(id(0)), "- a\n  - b\n- a\n  - b\n- c");
        check("a\n\nb", e -> e.duplicateBlock(id(1), Placement.at(0).focus()), "‸b\n\na\n\nb");
        check("- a\n- b\n  - c", e -> e.increaseBlockDepth(id(1)), "- a\n  - b\n    - c");
        check("- a\n  - b\n    - c", e -> e.decreaseBlockDepth(id(1)), "- a\n- b\n  - c");
    }

    @Test
    void onlyATypeThatAllowsNestingGetsChildren() {
        open("---\n\na\n\nb");
        assertThat(Stream.of(0, 1, 2, 2).map(index -> editor.increaseBlockDepth(id(index))))
                .containsExactly(false, false, true, false);
        assertThat(editor.decreaseBlockDepth(id(0))).isFalse();
    }

    @Test
    void aCopyHasNewIdsAndItsReferencesFollowThem() {
        run("", e -> e.duplicateBlock(e.insertBlock("Tabs")));
        String heading =
                editor.getElement(in(2).type("tabs-item-heading")).orElseThrow().id();
        assertThat(editor.getElement(in(1).id(heading))).isEmpty();
        assertThat(block(2).root().props().get("activeTabId")).isEqualTo(heading);
    }

    @Test
    void togglingKeepsTextAndDropsTheOldProps() {
        check("> [!TIP]\n> a‸ **b**", e -> e.toggleBlock(id(0), "HeadingOne"), "# a‸ **b**");
        assertThat(block(0).root().props().has("theme")).isFalse();
        check("# a", e -> e.toggleBlock(id(0), "HeadingOne"), "a");
        check("a **b** [c](d)", e -> e.toggleBlock(id(0), "Code"), "```javascript\na b c\n```");
        check("x^2", e -> e.toggleBlock(id(0), "MathBlock"), "$$\nx^2\n$$");
        check("$$x^2$$", e -> e.toggleBlock(id(0), "Blockquote"), "> x^2");
        check("|a|b‸c|\n|-|-|", e -> e.toggleBlock(id(0), "Paragraph"), "a\\\nb‸c");
    }

    @Test
    void conversionDataIsLaidOverTheDefaultData() {
        install(PluginSpec.block("Formula")
                .root(ElementSpec.voidBlock("formula"))
                .initializeDataFromFragment(
                        fragment -> Props.of("source", Inlines.plainText(fragment), "was", "unknown"))
                .convertData(element -> Props.of("was", element.type())));
        run("> [!TIP]\n> e=mc", e -> e.toggleBlock(id(0), "Formula"));
        assertThat(block(0).root().props())
                .isEqualTo(Props.of("source", "e=mc", "was", "callout").with("nodeType", "void"));
        assertThat(block(0).root().children()).containsExactly(Text.EMPTY);
    }

    @Test
    void splitsAndMerges() {
        check("# a‸b", Editor::splitBlock, "# a\n\n# ‸b");
        check("[a‸b](u)", Editor::splitBlock, "[a](u)\n\n‸[b](u)");
        assertThat(editor.getElement(in(0).type("link")).orElseThrow().id())
                .isNotEqualTo(
                        editor.getElement(in(1).type("link")).orElseThrow().id());
        check("# a\n\n**b‸**", e -> e.mergeBlock(id(1)), "# a**b‸**");
        check("a\n\nb\n\nc", e -> e.mergeBlock(id(0), id(2)), "b\n\nca");
    }

    @Test
    void focusPathAndLookUps() {
        check("a\n\nbc", e -> e.focusBlock(id(1), Edge.END), "a\n\nbc‸");
        editor.setPath(EditorPath.at(1).select(List.of(0, 1)).source("keyboard"));
        editor.insertBlock("Divider", Placement.at(0));
        EditorPath path = editor.getPath();
        assertThat(List.of(
                        path.current().getAsInt(),
                        path.selected(),
                        path.source().orElseThrow()))
                .containsExactly(2, List.of(1, 2), "keyboard");
        assertThat(editor.getBlock(id(1))).isEqualTo(editor.getBlock(1)).isPresent();
        assertThat(List.of(editor.getBlock("none"), editor.getBlock(3))).containsOnly(Optional.empty());
    }

    @Test
    void settingTheValueTouchesOnlyWhatDiffers() {
        List<Operation> operations = new ArrayList<>();
        open("a\n\nb\n\nc").on(EditorEvent.Change.class, change -> operations.addAll(change.operations()));
        editor.setEditorValue(Document.of(block(2), block(0), Block.paragraph("d")));
        assertThat(editor.getPlainText()).isEqualTo("c\na\nd\n");
        assertThat(operations)
                .extracting(operation -> operation.getClass().getSimpleName())
                .containsExactly("DeleteBlock", "MoveBlock", "InsertBlock");
    }

    @Test
    void exportsChosenBlocks() {
        open("# a\n\n1. b\n2. c");
        assertThat(List.of(editor.getPlainText(), editor.getMarkdown(id(0)), editor.getHTML(id(0))))
                .containsExactly("a\n1. b\n2. c\n", "# a\n", "<h1 id=\"a\">a</h1>\n");
        assertThat(editor.getEmail(id(2))).contains(">c</li>").doesNotContain(">b</li>");
    }

    @Test
    void aWrongIdPathOrTypeIsNamedAndTheBatchChangesNothing() {
        Map<String, Consumer<Editor>> mistakes = Map.of(
                "nope",
                e -> e.deleteBlock("nope"),
                "Nope",
                e -> e.insertBlock("Nope"),
                "Link",
                e -> e.toggleBlock(id(0), "Link"),
                "99",
                e -> e.moveBlock(id(0), 99),
                "[0, 4]",
                e -> e.insertText(new Point(id(0), NodePath.of(0, 4), 0), "x"),
                "offset 50",
                e -> e.deleteText(Range.of(id(0), 0, 50)),
                "glow",
                e -> e.addMark(Range.of(id(0), 0, 1), "glow", true),
                "fly",
                e -> e.execute("fly", Props.EMPTY),
                "insertTableRow",
                e -> e.execute("Table.fly", Props.EMPTY),
                "\"to\"",
                e -> execute("moveBlock", "'blockId':#0"));
        mistakes.forEach((named, mistake) -> refuses(
                "a",
                e -> e.batchOperations(() -> {
                    e.typeText("lost");
                    mistake.accept(e);
                }),
                named));
        assertThat(editor.canUndo()).isFalse();
    }
}
