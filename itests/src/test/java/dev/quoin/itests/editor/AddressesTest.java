package dev.quoin.itests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quoin.api.editor.Placement;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Props;
import dev.quoin.itests.support.EditorCase;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressesTest extends EditorCase {
    private static final String START = "one [two](/2) [three](/3)\n\n⟦four⟧\n\n| a |\n| - |\n| b |\n| c |";

    @Test
    void anElementIsAddressedByItselfOrItsId() {
        check(
                "one [two](/2) [three](/3)",
                e -> {
                    Object last = execute("getElement", "'blockId': #0, 'type': 'link', 'path': 'last'");
                    Props address = Props.of("blockId", id(0), "element", last);
                    assertThat(e.execute("getElementPath", address)).isEqualTo(List.of(0, 3));
                    assertThat(e.execute("getParentElementPath", address)).isEqualTo(List.of(0));
                    e.execute(
                            "updateElement",
                            address.with("element", ((Props) last).get("id")).with("text", "3"));
                    e.execute("deleteElement", address.with("mode", "unwrap"));
                },
                "one [two](/2) 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            deleteElement;         'blockId': #0, 'element': 'gone';                 gone
            deleteElement;         'blockId': #0, 'element': {'type': 'link'};       id
            deleteElement;         'blockId': #0, 'element': 3;                      element
            deleteElement;         'blockId': #0, 'element': null;                   element
            deleteElement;         'blockId': #0, 'elementId': null;                 elementId
            deleteElement;         'blockId': #0, 'match': {};                       match
            deleteElement;         'blockId': #0, 'elemnt': 'x';                     elemnt
            deleteElement;         'blockId': #0, 'id': 'x';                         id
            deleteElement;         'blockId': #0, 'props': {'url': '/2'};            props
            deleteElement;         'blockId': #0, 'path': [0], 'at': [0, 1];         only one
            updateElement;         'blockId': #0, 'filter': {}, 'text': 'x';         filter
            getElements;           'blockId': #0, 'filter': {'type': 'link'};        filter
            Link.deleteLink;       'blockId': #0, 'index': 1;                        index
            insertElement;         'blockId': #0, 'type': 'link', 'after': 'x';      after
            deleteBlock;           'blockId': #0, 'elementId': 'x';                  elementId
            deleteBlock;           'blockId': #0, 'at': 1;                           at
            toggleBlock;           'at': 0, 'type': 'HeadingOne';                    at
            mergeBlock;            'blockId': #1, 'targetId': #0;                    targetId
            increaseBlockDepth;    'id': #0;                                         id
            insertBlock;           'type': 'Paragraph', 'index': 0;                  index
            Divider.insertDivider; 'afterId': #0;                                    afterId
            splitBlock;            'blockId': #1, 'at': [0, 1];                      at
            deleteText;            'blockId': #0;                                    selection
            deleteText;            'blockId': #1, 'to': 2;                           from
            deleteText;            'blockId': #1, 'path': [0];                       offset
            deleteText;            'range': {'start': 0, 'end': 2};                  range
            deleteText;            'focus': {'blockId': #0, 'offset': 1};            anchor
            insertText;            'blockId': #1, 'at': 'end', 'text': 'x';          at
            insertText;            'at': {'blockId': #0, 'elementId': 'x', 'offset': 0}, 'text': 'x'; elementId
            toggleMark;            'blockId': #0, 'key': 'bold';                     selection
            typeText;              'blockId': #0, 'text': 'x';                       selection
            paste;                 'at': 0, 'data': {'text/plain': 'x'};             at
            setEditorValue;        'blockId': #0, 'value': {};                       blockId
            Table.deleteTableRow;  'blockId': #2, 'index': 1;                        index
            Table.deleteTableRow;  'blockId': #2, 'column': 0;                       column
            Table.clearContents;   'blockId': #2, 'element': 'x';                    element
            """)
    void anAddressThatIsNotUnderstoodChangesNothing(String command, String arguments, String word) {
        refuses(START, e -> execute(command, arguments), word);
    }

    @ParameterizedTest
    @CsvSource({
        "Tabs, deleteTabItem",
        "Tabs, addTabItem",
        "Steps, deleteStep",
        "Steps, addStep",
        "Steps, moveUp",
        "Carousel, deleteCarousel",
        "Accordion, addAccordionItem"
    })
    void norDoesOneInAContainersCommand(String type, String command) {
        open("a").insertBlock(type, Placement.DEFAULT);
        Document before = editor.getEditorValue();
        assertThatThrownBy(() -> execute(type + "." + command, "'blockId': #1, 'elementId': 'x'"))
                .hasMessageContaining("elementId");
        assertThat(editor.getEditorValue()).isEqualTo(before);
    }

    @Test
    void aBlockIdMayConfirmTheSelection() {
        check(
                "a\n\nb‸",
                e -> {
                    execute("typeText", "'blockId': #1, 'text': 'c'");
                    execute("Emoji.insertEmoji", "'blockId': #1, 'emoji': 'rocket'");
                },
                "a\n\nbc🚀");
    }
}
