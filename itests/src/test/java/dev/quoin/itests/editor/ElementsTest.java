package dev.quoin.itests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.ElementQuery;
import dev.quoin.api.editor.Placement;
import dev.quoin.api.editor.Where;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.ElementEntry;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Range;
import dev.quoin.api.model.Text;
import dev.quoin.itests.support.EditorCase;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ElementsTest extends EditorCase {
    private static final String ITEM = "accordion-list-item";

    private Element item(String heading) {
        return editor.buildElement(
                ITEM, editor.buildElement(ITEM + "-heading", Text.of(heading)), editor.buildElement(ITEM + "-content"));
    }

    /** An accordion of a, b and c as the second block, with the caret in b. */
    private void accordion(Consumer<Editor> then) {
        run("", e -> {
            e.insertBlock(
                    Block.of("Accordion", e.buildElement("accordion-list", item("a"), item("b"), item("c"))),
                    Placement.DEFAULT);
            e.setSelection(Range.at(new Point(id(1), NodePath.of(0, 1, 0), 0)));
            then.accept(e);
        });
    }

    private String letters() {
        return block(1).plainText().replace("\n", "");
    }

    @Test
    void theBuilderFillsInDefaultsAndChecksWhatItIsGiven() {
        assertThat(open("").buildElement(ITEM).elements())
                .extracting(Element::type)
                .containsExactly(ITEM + "-heading", ITEM + "-content");
        assertThat(editor.buildElement("callout").props()).isEqualTo(Props.of("theme", "default", "nodeType", "block"));
        refuses("", e -> e.buildElement("nope"), "nope");
        refuses("", e -> e.buildElement("heading-three", Props.of("level", 7)), "level", "from 3 to 6");
        refuses("", e -> e.buildElement("callout", Props.of("theme", "loud")), "theme", "loud");
        refuses("", e -> e.buildElement("table", e.buildElement("callout")), "table", "callout");
        refuses("", e -> e.buildElement("table-row", Text.of("x")), "holds no text");
        refuses("", e -> e.buildElement("divider", Text.of("x")), "void");
        refuses("", e -> e.buildElement("paragraph", e.buildElement("callout")), "cannot hold");
        refuses("", e -> e.buildElement("callout", Props.of("when", new Object())), "JSON values");
        refuses(
                "",
                e -> e.insertBlock(Block.of("Callout", e.buildElement("paragraph")), Placement.DEFAULT),
                "needs a \"callout\"");
    }

    @Test
    void insertsAtEveryKindOfPlace() {
        Map.of(
                        Where.START,
                        "xabc",
                        Where.FIRST,
                        "xabc",
                        Where.END,
                        "abcx",
                        Where.LAST,
                        "abcx",
                        Where.NEXT,
                        "abxc",
                        Where.PREV,
                        "axbc",
                        Where.SELECTION,
                        "abxc",
                        Where.path(0, 2),
                        "abxc")
                .forEach((where, expected) -> {
                    accordion(e -> e.insertElement(id(1), item("x"), where, true));
                    assertThat(letters()).as("%s", where).isEqualTo(expected);
                    assertThat(editor.getElement(in(1).type(ITEM).at(Where.SELECTION))
                                    .orElseThrow()
                                    .plainText())
                            .startsWith("x");
                });
    }

    @Test
    void queriesByPlaceIdPathAndMatcher() {
        accordion(e -> e.updateElement(in(1).type(ITEM), Props.of("isExpanded", false)));
        ElementQuery items = in(1).type(ITEM);
        assertThat(Stream.of(
                                Where.FIRST,
                                Where.LAST,
                                Where.START,
                                Where.END,
                                Where.NEXT,
                                Where.PREV,
                                Where.SELECTION,
                                Where.path(0, 2))
                        .map(where -> editor.getElement(items.at(where))
                                .orElseThrow()
                                .plainText()
                                .strip()))
                .containsExactly("a", "c", "a", "c", "c", "a", "b", "c");
        ElementEntry closed = editor.getElementEntry(in(1).match(
                                element -> Boolean.FALSE.equals(element.props().get("isExpanded"))))
                .orElseThrow();
        ElementQuery byId = in(1).id(closed.element().id());
        assertThat(editor.getElementPath(byId)).contains(NodePath.of(0, 1)).contains(closed.path());
        assertThat(editor.getParentElementPath(byId)).contains(NodePath.ROOT);
        assertThat(editor.getParentElementPath(in(1).at(NodePath.ROOT))).isEmpty();
        assertThat(editor.getElementChildren(byId)).hasSize(2);
        assertThat(editor.getElements(items)).hasSize(3);
        assertThat(editor.getElement(in(1).type("link"))).isEmpty();
        assertThat(List.of(editor.isElementEmpty(byId), editor.isElementEmpty(in(1).at(Where.path(0, 1, 1)))))
                .containsExactly(false, true);
    }

    @Test
    void deletesAnElementAndAContainerWithItsLastChild() {
        accordion(e -> e.deleteElement(in(1).type(ITEM)));
        assertThat(letters()).isEqualTo("ac");
        accordion(e -> IntStream.range(0, 3)
                .forEach(i -> e.deleteElement(in(1).type(ITEM).at(Where.LAST))));
        assertThat(outline()).containsExactly("Paragraph: ");
        refuses("a", e -> e.deleteElement(in(0).id("ghost")), "ghost");
    }

    @Test
    void otherPluginsElementsGoWhereTheyAreInjected() {
        accordion(e -> {
            e.insertText(new Point(id(1), NodePath.of(0, 1, 1), 0), "text");
            e.insertElement(id(1), e.buildElement("callout", Text.of("note")), Where.path(0, 1, 1, 1));
        });
        assertThat(block(1).get(NodePath.of(0, 1, 1)).elements())
                .extracting(each -> each.type() + each.plainText())
                .containsExactly("paragraphtext", "calloutnote");
        assertThatThrownBy(() -> editor.insertElement(id(1), editor.buildElement("callout"), Where.path(0, 1, 0, 0)))
                .hasMessageContaining("[0, 1, 0, 0]");
    }

    @Test
    void insertsWrapsUpdatesUnwrapsAndRemovesInlineElements() {
        Props url = Props.of("url", "/u");
        check(
                "a ‸c",
                e -> e.insertElement(id(0), e.buildElement("link", url, Text.of("b")), Where.SELECTION),
                "a [b](/u)‸c");
        check(
                "a ⟦b [c⟧d](/old)",
                e -> e.insertElement(id(0), e.buildElement("link", url), Where.SELECTION),
                "a [b c](/u)[d](/old)");
        check(
                "a",
                e -> e.insertElement(id(0), e.buildElement("math-inline", Props.of("latex", "x")), Where.START),
                "$x$&#97;");
        check(
                "[a](/1) [b‸c](/2)",
                e -> execute("updateElement", "'blockId':#0,'type':'link','props':{'url':'/3'},'text':'new'"),
                "[a](/1) [new](/3)");
        check("a [**b**](/u)!", e -> e.unwrapElement(in(0).type("link")), "a **b**!");
        check("a [b](/u)!", e -> e.deleteElement(in(0).type("link")), "a !");
        refuses("a", e -> e.unwrapElement(in(0).type("paragraph")), "inline");
    }

    @Test
    void plainTextFollowsEveryEdit() {
        run("![old](a.png) $x$", e -> {
            e.updateElement(in(0).type("image"), Props.of("alt", "new"));
            e.updateElement(in(0).type("math-inline"), Props.of("latex", "y"));
        });
        assertThat(block(0).root().elements())
                .extracting(element -> element.storedText().orElseThrow())
                .containsExactly("new", "y");
    }
}
