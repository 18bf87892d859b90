package dev.quoin.itests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quoin.api.editor.Placement;
import dev.quoin.api.model.NodePath;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.people.People;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.api.plugin.Extension;
import dev.quoin.core.shared.json.BlockData;
import dev.quoin.core.shared.json.Json;
import dev.quoin.itests.support.EditorCase;
import dev.quoin.plugin.mention.MentionPlugin;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginCommandsTest extends EditorCase {
    @Test
    void argumentsAreReadByTypeOrRefusedByName() {
        Prop<Integer> stars = Prop.ofInt("stars", 0, 0, 5);
        Prop<Double> weight = Prop.ofNumber("weight", 0);
        var arguments = new Arguments(Props.of(stars, 4, weight, 0.5));
        assertThat(List.of(arguments.get(stars), arguments.number("weight"))).isEqualTo(List.of(4, 0.5));
        assertThatThrownBy(() -> new Arguments(Props.of("stars", 9)).get(stars))
                .hasMessage("\"stars\" must be a whole number from 0 to 5, not 9");
    }

    private static final String TABLE = "|a|b|\n|-|-|\n|c‸|d|";

    /** Rows between slashes, cells between commas. */
    private String table(String... commands) {
        run(
                TABLE,
                e -> Stream.of(commands)
                        .forEach(command -> execute(
                                "Table." + command.split(" ", 2)[0],
                                "'blockId':#0" + (command.contains(" ") ? "," + command.split(" ", 2)[1] : ""))));
        return editor.getPlainText().replaceAll("\n$", "").replace("\n", "/").replace("\t", ",");
    }

    @Test
    void rowsAndColumns() {
        assertThat(table("insertTableRow")).isEqualTo("a,b/c,d/,");
        assertThat(table("insertTableRow 'insertMode':'before'")).isEqualTo("a,b/,/c,d");
        assertThat(table("insertTableColumn")).isEqualTo("a,,b/c,,d");
        assertThat(table("deleteTableRow 'row':0")).isEqualTo("c,d");
        assertThat(table("deleteTableColumn 'path':[0,0,1]")).isEqualTo("a/c");
        assertThat(table("moveTableRow 'from':1,'to':0")).isEqualTo("c,d/a,b");
        assertThat(table("moveTableColumn 'from':0,'to':1")).isEqualTo("b,a/d,c");
        assertThat(table("clearContents 'column':1")).isEqualTo("a,/c,");
        assertThatThrownBy(() -> table("deleteTableRow", "deleteTableRow")).hasMessageContaining("needs a row");
        assertThatThrownBy(() -> table("deleteTableRow 'row':5")).hasMessageContaining("from 0 to 1");
    }

    @Test
    void mergedCellsKeepTheirTextAndGrowAndShrink() {
        assertThat(table("mergeCells 'row':1")).isEqualTo("a,b/c/d");
        table("mergeCells 'column':0", "insertTableRow 'row':0");
        assertThat(editor.getHTML()).contains("<th rowspan=\"3\">a<br>c</th>");
        assertThat(table("mergeCells 'column':0", "deleteTableRow 'row':0")).isEqualTo("a/c,d");
        assertThat(table("mergeCells 'row':1", "splitCell 'row':1")).isEqualTo("a,b/c/d,");
        assertThatThrownBy(() -> table("mergeCells 'column':0", "moveTableRow 'from':0,'to':1"))
                .hasMessageContaining("merged cell");
    }

    @Test
    void headersWidthsAndCellStyles() {
        table(
                "toggleHeaderRow",
                "toggleHeaderColumn",
                "setColumnWidth 'column':1,'width':600",
                "setCellBackgroundColor 'color':'red'",
                "setCellTextColor 'color':'blue'",
                "setCellHorizontalAlign 'align':'right'",
                "setCellVerticalAlign 'align':'middle'");
        assertThat(editor.getHTML())
                .contains(
                        "<tr><th>a</th><td>b</td></tr>",
                        "width:75%",
                        "text-align:right;vertical-align:middle;background-color:red;color:blue");
        run("", e -> execute("Table.insertTable", "'rows':2,'columns':4,'at':0"));
        assertThat(editor.getElements(in(0).type("table-data-cell"))).hasSize(8);
        check("|a|\n|-|\n|b‸|", e -> e.pressKey("Tab"), "| a   |\n| --- |\n| b   |\n| ‸   |");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Tabs", "CodeGroup"})
    void tabs(String type) {
        run("", e -> {
            e.insertBlock(type, Placement.at(0));
            execute(type + ".addTabItem", "'blockId':#0,'title':'Second'");
            execute(type + ".addTabItem", "'blockId':#0,'title':'Third'");
            execute(type + ".deleteTabItem", "'blockId':#0,'index':0");
            execute(type + ".deleteTabItem", "'blockId':#0");
        });
        assertThat(editor.getPlainText(id(0))).isEqualTo("Second\n\n");
        assertThat(block(0).root().props().get("activeTabId"))
                .isEqualTo(block(0).get(NodePath.of(0, 0, 0)).id());
    }

    @Test
    void stepsAndSlides() {
        run("", e -> {
            e.insertBlock("Steps", Placement.at(0));
            e.insertBlock("Carousel", Placement.at(1));
            Stream.of("addStep", "moveUp").forEach(name -> execute("Steps." + name, "'blockId':#0"));
            execute("Steps.deleteStep", "'blockId':#0,'index':0");
            Stream.of("addCarousel", "moveDown", "deleteCarousel")
                    .forEach(name -> execute("Carousel." + name, "'blockId':#1,'index':0"));
        });
        assertThat(editor.getElements(in(0).type("step-list-item")))
                .extracting(step ->
                        step.props().get("order") + step.elements().get(0).plainText())
                .containsExactly("0Step 3", "1Step 2");
        assertThat(block(1).plainText().replace("Carousel ", "")).isEqualTo("6\n2\n3\n4\n5");
    }

    @Test
    void everyTypeCanBeBuiltInsertedUpdatedAndDeleted() {
        check(
                "a",
                e -> {
                    execute("TodoList.insertTodoList", "'text':'task'");
                    execute("TodoList.updateTodoList", "'blockId':#1,'props':{'checked':true}");
                    execute("Callout.insertCallout", "'text':'note'");
                    execute("Callout.updateCalloutTheme", "'blockId':#2,'theme':'error'");
                    execute("Code.insertCode", "'text':'x'");
                    execute("Code.updateCodeLanguage", "'blockId':#3,'language':'rust'");
                    execute("Paragraph.deleteParagraph", "'blockId':#0");
                },
                "- [x] task\n\n> [!CAUTION]\n> note\n\n```rust\nx\n```");
        assertThat(BlockData.element(execute("Divider.buildDividerElements", ""))
                        .type())
                .isEqualTo("divider");
        check(
                "⟦a⟧ [b](/b)",
                e -> {
                    execute("Link.insertLink", "'props':{'url':'/a'}");
                    execute("Link.deleteLink", "'blockId':#0,'at':'last'");
                },
                "[a](/a) b");
    }

    @Test
    void optionsSetCodesLanguagesAndAnImagesWidth() {
        host.registry()
                .register(Extension.of(
                        "Code", code -> code.options(Props.of("language", "go", "languages", List.of("go")))));
        host.registry().register(Extension.of("Image", image -> image.options(Props.of("maxWidth", 100))));
        check("", e -> e.typeText("```"), "```go\n```");
        assertThat(execute("Code.isLanguageSupported", "'language':'rust'")).isEqualTo(false);
        execute("Image.insertImage", "'props':{'src':'a.png','sizes':{'width':400,'height':200}}");
        assertThat(editor.getHTML()).contains("width=\"100\" height=\"50\"");
    }

    @Test
    void embedsMentionsAndEmoji() {
        var mentions = new MentionPlugin();
        mentions.addPeople((query, limit) -> List.of(new People.Person("7", query + " team", "")));
        host.uninstall("plugins/mention");
        host.install("mentions", mentions);
        run("‸", e -> {
            execute(
                    "Mention.insertMention",
                    "'props':" + Json.write(((List<?>) execute("Mention.searchPeople", "'query':'docs'")).get(0)));
            execute("Emoji.insertEmoji", "'emoji':'tada'");
            execute("Embed.insertEmbedFromUrl", "'url':'https://www.youtube.com/watch?v=abc'");
            execute("Embed.insertEmbedFromUrl", "'url':'https://example.com/page'");
        });
        assertThat(block(0).plainText()).isEqualTo("@docs team🎉");
        assertThat(BlockData.element(execute("Mention.findMention", "'id':'7'")).plainText())
                .isEqualTo("@docs team");
        assertThat(editor.getHTML())
                .contains("/embed/abc", "<a href=\"https://example.com/page\">")
                .containsOnlyOnce("<iframe");
    }
}
