package dev.quoin.itests.rebase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quoin.api.QuoinException;
import dev.quoin.api.editor.Decoration;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.ElementQuery;
import dev.quoin.api.format.Format;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Range;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.core.shared.json.Json;
import dev.quoin.itests.support.Shapes;
import dev.quoin.itests.support.Shipped;
import dev.quoin.testkit.TestHost;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A edits, and then B sends what it meant for the first revision. */
class StaleBatchesTest {
    private static final String TABLE = "|a1|a2|\n|-|-|\n|b1|b2|\n|c1|c2|";

    private final TestHost host = Shipped.host();
    private Server server;
    private Editor a;

    @AfterEach
    void close() {
        server.close();
        host.close();
    }

    private void start(String markdown) {
        start(host.formats().read(markdown, Format.MARKDOWN));
    }

    private void start(Document first) {
        server = new Server(host, first);
        a = server.client("A");
    }

    private String id(int index) {
        return server.at(1).get(index).id();
    }

    private List<Object> stale(String commands) {
        return send("B", commands);
    }

    private List<Object> send(String client, String commands) {
        String json = Pattern.compile("#(\\d)")
                .matcher(commands)
                .replaceAll(index -> "'blockId':'" + id(Integer.parseInt(index.group(1))) + "'");
        return server.send(
                client,
                1,
                new Arguments(Json.readObject(("{'all':[" + json + "]}").replace('\'', '"'))).list("all", Props.class));
    }

    private void table(String command, Props arguments) {
        a.execute("Table." + command, arguments.with("blockId", id(0)));
    }

    private String text() {
        return server.document().blocks().stream()
                .map(Block::plainText)
                .collect(Collectors.joining("|"))
                .replace('\n', ',');
    }

    @Test
    void textTypedIntoADeletedBlockBringsItBackAndUndoRestoresTheRestAroundIt() {
        start("one\n\n# two");
        a.deleteBlock(id(1));
        stale("{'name':'insertText',#1,'offset':1,'text':'X'}");
        assertThat(a.getMarkdown()).isEqualTo("one\n\n# X\n");
        a.undo();
        assertThat(a.getMarkdown()).isEqualTo("one\n\n# tXwo\n");
    }

    @Test
    void aCutThatIsPastedBackInAStaleBatchKeepsOthersText() {
        start("- ab\n- cd\n- ef");
        a.insertText(Point.of(id(1), 1), "X");
        stale("{'name':'setSelection','anchor':{#0,'offset':1},'focus':{#2,'offset':1}},"
                + "{'name':'cut'},{'name':'pressKey','keys':'Ctrl+V'}");
        assertThat(text()).containsOnlyOnce("X");
        assertThat(text().replaceAll("[X|]", "")).isEqualTo("abcdef");
    }

    @Test
    void typingThatCrossesACutAndItsPasteIsKept() {
        start("- ab\n- cd\n- ef");
        a.setSelection(new Range(Point.of(id(0), 1), Point.of(id(2), 1)));
        a.paste(a.cut());
        stale("{'name':'insertText',#1,'offset':1,'text':'X'}");
        assertThat(text()).isEqualTo("ab|cXd|ef");
    }

    @Test
    void aBlockStaysForWhatItsDeleterHasNotSeen() {
        start("one\n\ntwo");
        a.insertText(Point.of(id(1), 1), "X");
        stale("{'name':'deleteBlock',#1}");
        assertThat(text()).isEqualTo("one|X");
    }

    @Test
    void textTypedIntoALineThatHasBecomeVoidGetsAParagraph() {
        start("one");
        a.toggleBlock(id(0), "Divider");
        stale("{'name':'insertText',#0,'offset':3,'text':'X'}");
        assertThat(Shapes.outline(server.document())).containsExactly("Divider: ", "Paragraph: X");
    }

    @Test
    void aMarkCoversOnlyWhatItsSenderSawAndLeavesOtherMarks() {
        start("abcd");
        a.addMark(Range.of(id(0), 0, 4), "italic", true);
        a.insertText(Point.of(id(0), 2), "X");
        stale("{'name':'addMark',#0,'from':1,'to':3,'key':'bold'}");
        assertThat(a.getHTML()).isEqualTo("<p><em>a<strong>b</strong>X<strong>c</strong>d</em></p>\n");
    }

    @Test
    void aBlockPutBetweenTwoThatWereMergedPartsThemAgain() {
        start("one\n\ntwo");
        a.mergeBlock(id(1));
        stale("{'name':'focusBlock',#0,'at':'end'},{'name':'typeText','text':'\\nnew'}");
        assertThat(text()).isEqualTo("one|new|two");
    }

    @Test
    void aColumnStaysForTextThatItsDeleterHasNotSeen() {
        start(TABLE);
        table("deleteTableColumn", Props.of("column", 0));
        stale("{'name':'insertText',#0,'path':[0,1,0],'offset':0,'text':'X'}");
        assertThat(text()).isEqualTo(",a2,X,b2,,c2");
    }

    @Test
    void aNewRowFollowsAColumnThatHasMoved() {
        start(TABLE);
        table("moveTableColumn", Props.of("from", 0, "to", 1));
        stale("{'name':'Table.insertTableRow',#0},{'name':'insertText',#0,'path':[0,3,0],'offset':0,'text':'d1'}");
        assertThat(text()).isEqualTo("a2,a1,b2,b1,c2,c1,,d1");
    }

    @Test
    void textFollowsItsCellIntoAMerge() {
        start(TABLE);
        table("mergeCells", Props.of("row", 1));
        stale("{'name':'insertText',#0,'path':[0,1,1],'offset':1,'text':'X'}");
        assertThat(server.document().get(0).get(NodePath.of(0, 1)).elements())
                .extracting(Element::plainText)
                .containsExactly("b1\nbX2");
    }

    @Test
    void aTableIsRectangularAfterACellIsDeleted() {
        start(TABLE);
        a.deleteElement(ElementQuery.in(id(0)).at(NodePath.of(0, 1, 1)));
        assertThat(text()).isEqualTo("a1,a2,b1,,c1,c2");
    }

    @Test
    void twoRewritesOfOneFormulaAreNotMergedButRefused() {
        start("$$\nx\n$$");
        a.updateElement(ElementQuery.in(id(0)), Props.of("latex", "mine"));
        assertThatThrownBy(() -> stale("{'name':'updateElement',#0,'props':{'latex':'other'}}"))
                .isInstanceOfSatisfying(
                        QuoinException.class, e -> assertThat(e.kind()).isEqualTo(QuoinException.Kind.STALE))
                .hasMessageContaining("someone else has changed the text");
        assertThat(text()).isEqualTo("mine");
    }

    @Test
    void aFormulaThatWasRewrittenIsNotWhatItsDeleterSaw() {
        start("a $x$ b\n\nc $y$");
        a.updateElement(ElementQuery.in(id(0)).type("math-inline"), Props.of("latex", "new"));
        a.updateElement(ElementQuery.in(id(1)).type("math-inline"), Props.of("latex", "too"));
        stale("{'name':'deleteText',#0,'from':1,'to':4},{'name':'deleteBlock',#1}");
        assertThat(text()).isEqualTo("anewb|too");
    }

    @Test
    void textThatWasTypedBeforeAMigrationArrivesAfterIt() {
        ElementSpec task = ElementSpec.text("task");
        host.install("task", (Plugin) () -> PluginSpec.block("Task").root(task).build());
        start(Document.of(Block.of("Task", task.create().withText("ab"))));
        host.uninstall("task");
        host.install("task", (Plugin) () -> PluginSpec.block("Task")
                .root(task.dataVersion(2, old -> old.with(Props.of("done", false))))
                .build());
        stale("{'name':'setSelection',#0,'offset':1},{'name':'typeText','text':'X'}");
        assertThat(Shapes.outline(server.document())).containsExactly("Task: aXb");
        assertThat(server.document().get(0).root().props().get("done")).isEqualTo(false);
    }

    @ParameterizedTest(name = "{0}: {1} and {2}")
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            precious;   {'name':'toggleBlock',#0,'type':'MathBlock'};  {'name':'toggleBlock',#0,'type':'HeadingOne'};  precious
            $$¶x¶$$¶¶z; {'name':'deleteBlock',#0};                     {'name':'updateElement',#0,'props':{'latex':'NEW'}};  NEW|z
            $$¶x¶$$;    {'name':'toggleBlock',#0,'type':'Paragraph'};  {'name':'toggleBlock',#0,'type':'HeadingOne'};  x
            ![cat](/c); {'name':'toggleBlock',#0,'type':'Paragraph'};  {'name':'toggleBlock',#0,'type':'Paragraph'};   cat
            a $x$ b;    {'name':'toggleBlock',#0,'type':'Code'};       {'name':'toggleBlock',#0,'type':'Code'};        a x b
            a $x$ b;    {'name':'deleteText',#0,'from':1,'to':4};      {'name':'updateElement',#0,'type':'math-inline','text':'NEW'};  aNEWb
            abcd;       {'name':'toggleBlock',#0,'type':'Accordion'};  {'name':'focusBlock',#0,'offset':2},{'name':'paste','data':{'text/html':'<p>1</p><p>2</p>'}};  ab1,|2cd
            |c|d|¶|-|-|; {'name':'Table.mergeCells',#0,'row':0};       {'name':'insertText',#0,'path':[0,0,0],'offset':1,'text':'X'};  cX,d
            |c|d|¶|-|-|; {'name':'toggleBlock',#0,'type':'Paragraph'}; {'name':'insertText',#0,'path':[0,0,0],'offset':1,'text':'X'};  cX,d
            \\[ab](/u;  {'name':'focusBlock',#0,'at':'end'},{'name':'typeText','text':')'};  {'name':'insertText',#0,'offset':2,'text':'X'};  aXb
            - a¶  - b¶- c; {'name':'moveBlock',#0,'to':2};             {'name':'focusBlock',#1,'at':'end'},{'name':'typeText','text':'\\nN'};  c|a|b|N
            """)
    void twoEditsGiveTheSameTextInEitherOrder(String markdown, String one, String other, String expected) {
        for (List<String> order : List.of(List.of(one, other), List.of(other, one))) {
            start(markdown.replace('¶', '\n'));
            send("A", order.get(0));
            stale(order.get(1));
            assertThat(text()).as("%s first", order.get(0)).isEqualTo(expected);
            server.close();
        }
    }

    @Test
    void aRewriteOfAFormulaThatHasBecomeTextIsRefused() {
        start("$$\nx\n$$");
        a.toggleBlock(id(0), "Paragraph");
        assertThatThrownBy(() -> stale("{'name':'updateElement',#0,'props':{'latex':'NEW'}}"))
                .hasMessageContaining("someone else");
    }

    @Test
    void undoKeepsAFormulaThatAnotherHasRewrittenAndDoublesNoneThatIsTextAgain() {
        start("a+b\n\nc+d");
        a.toggleBlock(id(0), "MathBlock");
        a.toggleBlock(id(1), "MathBlock");
        server.client("B").updateElement(ElementQuery.in(id(0)), Props.of("latex", "theirs"));
        server.client("B").toggleBlock(id(1), "Paragraph");
        a.undo();
        a.undo();
        assertThat(text()).isEqualTo("theirs|a+b|c+d");
    }

    @Test
    void aLateKeyInAnOrphanGoesIntoTheBlockThatHasReturned() {
        host.uninstall("plugins/table");
        try (TestHost whole = Shipped.host()) {
            start(host.registry().snapshot().adopt(whole.formats().read(TABLE, Format.MARKDOWN)));
        }
        host.start("plugins/table");
        stale("{'name':'insertText',#0,'offset':3,'text':'X'}");
        assertThat(server.document().get(0).get(NodePath.of(0, 0, 1)).plainText())
                .isEqualTo("Xa2");
    }

    @Test
    void aRestoredTabIsTheOneThatAnotherHasTypedIn() {
        Editor maker = host.open("");
        String tabs = maker.insertBlock("Tabs");
        maker.execute("Tabs.addTabItem", Props.of("blockId", tabs, "title", "Two"));
        start(maker.getEditorValue().only(List.of(tabs)));
        a.execute("Tabs.deleteTabItem", Props.of("blockId", tabs, "index", 1));
        stale("{'name':'insertText',#0,'path':[0,2],'offset':0,'text':'X'}");
        a.undo();
        assertThat(a.getPlainText()).isEqualTo("Tab 1\n\nTwo\nX\n");
    }

    @Test
    void bothHalvesOfASplitLinkHaveTheAddressThatAnotherGaveIt() {
        start("[abcd](/old)");
        a.updateElement(ElementQuery.in(id(0)).type("link"), Props.of("url", "/new"));
        stale("{'name':'splitBlock',#0,'offset':2}");
        assertThat(a.getMarkdown()).isEqualTo("[ab](/new)\n\n[cd](/new)\n");
    }

    @Test
    void aKeyDeletesTheSelectionAsItWasSeen() {
        start("hello world");
        server.client("B").setSelection(Range.of(id(0), 6, 11));
        a.insertText(Point.of(id(0), 8), "X");
        assertThat(
                        stale(
                                "{'name':'pressKey','keys':'Backspace'},{'name':'typeText','text':'Y'},{'name':'getPlainText'}"))
                .last()
                .isEqualTo("hello XY\n");
    }

    @Test
    void aSelectionAndADecorationDoNotGrowAtTheirEdges() {
        start("abcd");
        Editor b = server.client("B");
        b.setSelection(Range.of(id(0), 1, 3));
        b.setDecorations("find", List.of(new Decoration(Range.of(id(0), 3, 1), Props.EMPTY)));
        a.insertText(Point.of(id(0), 3), "Y");
        a.insertText(Point.of(id(0), 1), "X");
        assertThat(b.getText(b.getSelection().orElseThrow())).isEqualTo("bc");
        assertThat(b.getDecorations()).extracting(Decoration::range).containsExactly(Range.of(id(0), 4, 2));
        stale("{'name':'setSelection',#0,'from':0,'to':1}");
        assertThat(b.getText(b.getSelection().orElseThrow())).isEqualTo("a");
    }

    @Test
    void aCaretMovesWithItsRow() {
        start(TABLE);
        server.client("B").setSelection(Range.at(new Point(id(0), NodePath.of(0, 0, 1), 1)));
        table("moveTableRow", Props.of("from", 0, "to", 2));
        assertThat(server.client("B").getSelection()).contains(Range.at(new Point(id(0), NodePath.of(0, 2, 1), 1)));
    }

    @Test
    void undoInAStaleBatchTakesBackTheClientsLastStep() {
        start("abc");
        stale("{'name':'insertText',#0,'offset':3,'text':'B'}");
        a.insertText(Point.of(id(0), 0), "A");
        stale("{'name':'pressKey','keys':'Ctrl+Z'},{'name':'insertText',#0,'offset':1,'text':'X'}");
        assertThat(text()).isEqualTo("AaXbc");
    }

    @Test
    void undoAfterAStaleShortcutGivesBackTheTypedCharacters() {
        start("one\n\ntwo");
        a.insertText(Point.of(id(0), 0), "A");
        stale("{'name':'focusBlock',#1},{'name':'typeText','text':'# '}");
        assertThat(a.getMarkdown()).isEqualTo("Aone\n\n# two\n");
        server.client("B").undo();
        assertThat(Shapes.outline(server.document())).containsExactly("Paragraph: Aone", "Paragraph: # two");
    }

    @Test
    void textTypedIntoATableWhilePluginWasUninstalledReturnsInItsCell() {
        start(TABLE);
        host.uninstall("plugins/table");
        stale("{'name':'insertText',#0,'path':[0,1,1],'offset':1,'text':'X'}");
        host.start("plugins/table");
        assertThat(server.document().get(0).get(NodePath.of(0, 1, 1)).plainText())
                .isEqualTo("bX2");
    }

    @Test
    void aPluginThatKnowsNothingOfRevisionsGetsRightResults() {
        ElementSpec card = ElementSpec.text("card");
        ElementSpec lane = ElementSpec.container("lane", card);
        ElementSpec board = ElementSpec.container("board", lane);
        PluginSpec kanban = PluginSpec.block("Kanban")
                .root(board)
                .edit("promote", (root, arguments) -> {
                    int index = arguments.integer("nth");
                    Element todo = root.elements().get(0);
                    return root.withChildren(List.of(
                            todo.splice(index, 1),
                            root.elements().get(1).splice(0, 0, todo.children().get(index))));
                })
                .edit(
                        "add",
                        (root, arguments) -> root.splice(
                                0,
                                1,
                                root.elements()
                                        .get(0)
                                        .splice(0, 0, card.create().withText(arguments.string("title")))))
                .build();
        host.install("kanban", (Plugin) () -> kanban);
        Function<String, Element> cards = titles -> lane.create(
                Props.EMPTY,
                Stream.of(titles.split(" "))
                        .map(card.create()::withText)
                        .map(each -> each.withId(each.plainText()))
                        .toList());
        start(Document.of(Block.of(
                "Kanban", board.create(Props.EMPTY, List.of(cards.apply("wash cook shop"), cards.apply("sleep"))))));

        a.execute("Kanban.add", Props.of("blockId", id(0), "title", "read"));
        a.insertText(new Point(id(0), NodePath.of(0, 0, 2), 4), " rice");
        stale("{'name':'Kanban.promote',#0,'nth':1}");
        assertThat(server.document().get(0).root().elements())
                .extracting(Element::plainText)
                .containsExactly("read\nwash\nshop", "cook rice\nsleep");

        a.undo();
        server.client("B").undo();
        assertThat(text()).isEqualTo("read,wash,cook,shop,sleep");
    }
}
