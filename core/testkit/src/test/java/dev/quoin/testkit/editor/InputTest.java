package dev.quoin.testkit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.InputEvent;
import dev.quoin.api.editor.Keys;
import dev.quoin.api.editor.Placement;
import dev.quoin.api.files.DataInsert;
import dev.quoin.api.html.Html;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Range;
import dev.quoin.api.model.Text;
import dev.quoin.api.plugin.Area;
import dev.quoin.api.plugin.AreaRule;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Mark;
import dev.quoin.api.plugin.MarkSpec;
import dev.quoin.api.plugin.PluginBuilder;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.plugin.ReturnBehaviour;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InputTest extends EditorCase {
    private static DataInsert text(String text) {
        return DataInsert.of(DataInsert.TEXT, text);
    }

    @Test
    void theFourReturnBehaviours() {
        Prop<Integer> count = Prop.ofInt("count", 0);
        install(note("Out"));
        install(note("Same").returnBehaviour(ReturnBehaviour.SAME_TYPE));
        install(note("Lines").returnBehaviour(ReturnBehaviour.LINE_BREAK));
        install(note("Counted")
                .returnBehaviour(ReturnBehaviour.sameType(previous -> Props.of(count, previous.get(count) + 1))));
        run(
                "",
                e -> Stream.of("Out", "Same", "Lines", "Counted").forEach(type -> {
                    e.insertBlock(type, Placement.DEFAULT.focus());
                    e.typeText("a\nb");
                }));
        assertThat(outline())
                .containsExactly(
                        "Paragraph: ",
                        "Out: a",
                        "Paragraph: b",
                        "Same: a",
                        "Same: b",
                        "Lines: a\nb",
                        "Counted: a",
                        "Counted: b");
        assertThat(block(7).root().get(count)).isEqualTo(1);
    }

    @Test
    void aMarksTogglingShortcutAndHotkeyCarryTheirValues() {
        host.install("tint", (Mark) () -> MarkSpec.of("tint", "span")
                .shortcut("%%", "red")
                .wrapShortcut("{", "}", 2)
                .hotkey("Alt+T", "blue"));
        run("", e -> {
            e.typeText("a%%b%% {c}");
            e.pressKey("alt", "t");
            e.typeText("d");
        });
        assertThat(block(0).root().children())
                .containsExactly(
                        Text.of("a"),
                        Text.of("b").mark("tint", "red"),
                        Text.of(" "),
                        Text.of("c").mark("tint", 2),
                        Text.of("d").mark("tint", "blue"));
    }

    @Test
    void handlersSeeInputFirstAndMayTakeIt() {
        List<String> seen = new ArrayList<>();
        install(note("Note")
                .on(
                        InputEvent.class,
                        (e, block, event) -> !seen.add(event.getClass().getSimpleName()))
                .on(
                        InputEvent.KeyDown.class,
                        (e, block, key) -> key.keys().is("Enter") || key.keys().is("x"))
                .on(
                        InputEvent.Cut.class,
                        (e, block, cut) ->
                                cut.data().get(DataInsert.TEXT).orElseThrow().contains("a")));
        open("").insertBlock("Note", Placement.DEFAULT.focus());
        editor.typeText("ax\n");
        editor.paste(DataInsert.of(DataInsert.TEXT, "b"));
        editor.drop(DataInsert.of(DataInsert.TEXT, "c"), Point.of(id(1), 0));
        editor.click(Point.of(id(1), 0));
        editor.setSelection(Range.of(id(1), 0, 3));
        editor.copy();
        assertThat(editor.cut().data()).isEmpty();
        assertThat(outline()).endsWith("Note: cab");
        assertThat(seen).containsExactly("KeyDown", "Paste", "Insert", "Drop", "Insert", "Click", "Copy");
    }

    @Test
    void theFirstPluginForADataTypeOrAValidatorWins() {
        for (String type : List.of("First", "Second")) {
            install(note(type)
                    .accepts(accepts -> accepts.dataTypes("text/csv")
                            .domain(address -> address.getPath().startsWith("/issue"))));
        }
        run("", e -> {
            e.paste(text("ignored").with("text/csv", "a,b"));
            e.paste(text("https://tracker.test/issue/1"));
        });
        assertThat(outline()).containsExactly("First: a,b", "First: https://tracker.test/issue/1");
    }

    @Test
    void aHandlerOfOneChordHearsOnlyThatAndAnInlineOneOnlyInItsElement() {
        List<String> heard = new ArrayList<>();
        PluginBuilder plugin = PluginSpec.inline("Term")
                .root(ElementSpec.inline("term")
                        .render((term, content) -> Html.tag("dfn").add(content)))
                .onKey("Alt+ArrowUp", (e, block, key) -> heard.add(key.keys().toString()));
        assertThat(plugin.build().keys()).containsExactly(Keys.of("Alt+ArrowUp"));
        install(plugin);
        open("a ⟦bc⟧ d").execute("Term.insertTerm", Props.EMPTY);
        for (int offset : new int[] {0, 3, 6}) {
            editor.setSelection(Range.at(Point.of(id(0), offset)));
            editor.pressKey("Alt+ArrowUp");
            editor.pressKey("Alt+ArrowDown");
        }
        assertThat(heard).containsExactly("Alt+Arrowup");
    }

    @Test
    void anyPluginCanSelectAnAreaAndOneWhoseRuleFailsSelectsText() {
        ElementSpec part = ElementSpec.text("part");
        ElementSpec parts = ElementSpec.container("parts", part);
        Map<String, AreaRule> rules = Map.of(
                "Ends",
                        (root, anchor, focus) -> new Area(
                                List.of(
                                        root.elements().get(anchor.get(0)).id(),
                                        root.elements().get(focus.get(0)).id(),
                                        "unknown"),
                                root,
                                ""),
                "Faulty",
                        (root, anchor, focus) -> {
                            throw new IllegalStateException();
                        });
        Map.of("Ends", "x\ncd\n", "Faulty", "ax\n\nf").forEach((type, after) -> {
            install(PluginSpec.block(type).root(parts).selectArea(rules.get(type)));
            Element root =
                    parts.create(part.create(Text.of("ab")), part.create(Text.of("cd")), part.create(Text.of("ef")));
            String id = open("").insertBlock(Block.of(type, root), Placement.at(0));
            editor.setSelection(new Range(new Point(id, NodePath.of(0, 0), 1), new Point(id, NodePath.of(0, 2), 1)));
            editor.typeText("x");
            assertThat(block(0).plainText()).isEqualTo(after);
            host.uninstall(type);
        });
    }
}
