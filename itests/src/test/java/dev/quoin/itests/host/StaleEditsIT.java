package dev.quoin.itests.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A acts first, and B sends what it meant for the first revision. {@code |} divides blocks and cells, and {@code /} rows. */
class StaleEditsIT extends Served {
    private static final String TABLE = "|a1|a2|\n|-|-|\n|b1|b2|\n|c1|c2|";

    private String document;
    private List<String> ids;

    private void start(String markdown, int blocks) {
        document = server.create("markdown", markdown);
        ids = IntStream.range(0, blocks)
                .mapToObj(index -> server.blockId(document, index))
                .toList();
    }

    private void send(String fields, String commands) {
        String batch = "{" + fields + "'commands':[" + commands + "]}";
        for (int i = 0; i < ids.size(); i++) {
            batch = batch.replace("#" + i, "'blockId':'" + ids.get(i) + "'");
        }
        server.commands(document, batch).expect(200);
    }

    private void a(String commands) {
        send("'client':'A',", commands);
    }

    private void staleB(String commands) {
        send("'client':'B','baseRevision':1,", commands);
    }

    private String text() {
        String text = server.get(document + "?format=text").text();
        return text.substring(0, text.length() - 1)
                .replace("\n", text.contains("\t") ? "/" : "|")
                .replace('\t', '|');
    }

    @Test
    void aDeletionTakesOnlyWhatItsSenderSaw() {
        start("hello world", 1);
        a("{'name':'insertText',#0,'offset':6,'text':'NEW '}");
        staleB("{'name':'deleteText',#0,'from':6,'to':7}");
        assertThat(text()).isEqualTo("hello NEW orld");
    }

    @Test
    void aDeletionFollowsItsLettersThroughASplitAndAMove() {
        start("abcd\n\nK1\n\nK2", 3);
        a("{'name':'splitBlock',#0,'offset':2},{'name':'moveBlock',#0,'to':3}");
        staleB("{'name':'deleteText',#0,'from':1,'to':3}");
        assertThat(text()).isEqualTo("d|K1|K2|a");
    }

    @Test
    void aBatchsLaterCommandsCountItsEarlierOnes() {
        start("abcdef", 1);
        a("{'name':'insertText',#0,'offset':4,'text':'__'}");
        staleB("{'name':'insertText',#0,'offset':2,'text':'XYZ'},{'name':'deleteText',#0,'from':4,'to':5}");
        assertThat(text()).isEqualTo("abXYcd__ef");
    }

    @Test
    void restoredTextIsTheTextThatItWas() {
        start("hello world", 1);
        a("{'name':'deleteText',#0,'from':6,'to':11}");
        a("{'name':'undo'}");
        staleB("{'name':'insertText',#0,'offset':8,'text':'X'}");
        assertThat(text()).isEqualTo("hello woXrld");
    }

    @Test
    void retypedTextIsNot() {
        start("hello world", 1);
        a("{'name':'deleteText',#0,'from':6,'to':11}");
        a("{'name':'insertText',#0,'offset':6,'text':'world'}");
        staleB("{'name':'deleteText',#0,'from':0,'to':11}");
        assertThat(text()).isEqualTo("world");
    }

    @Test
    void anUndoneMergeKeepsTheOrder() {
        start("one\n\ntwo three", 2);
        a("{'name':'mergeBlock',#1}");
        send("'client':'B',", "{'name':'splitBlock',#0,'offset':6}");
        a("{'name':'undo'}");
        assertThat(text()).isEqualTo("one|two| three");
    }

    @Test
    void aRowIsTheRowThatItsSenderSaw() {
        start(TABLE, 1);
        a("{'name':'Table.insertTableRow',#0,'row':0}");
        staleB("{'name':'Table.deleteTableRow',#0,'row':2}");
        assertThat(text()).isEqualTo("a1|a2/|/b1|b2");
    }

    @Test
    void deletingWhatIsGoneDoesNothing() {
        start(TABLE, 1);
        a("{'name':'Table.deleteTableRow',#0,'row':1}");
        staleB("{'name':'Table.deleteTableRow',#0,'row':1}");
        assertThat(text()).isEqualTo("a1|a2/c1|c2");
        server.get(document + "?revision=3").problem(404);
    }

    @Test
    void aRowThatMovesBackKeepsAnothersText() {
        start(TABLE, 1);
        a("{'name':'Table.moveTableRow',#0,'from':0,'to':2}");
        staleB("{'name':'insertText',#0,'path':[0,1,0],'offset':2,'text':'X'}");
        a("{'name':'undo'}");
        assertThat(text()).isEqualTo("a1|a2/b1X|b2/c1|c2");
    }

    @Test
    void aRestoredRowGetsTheColumnThatCameMeanwhile() {
        start(TABLE, 1);
        a("{'name':'Table.deleteTableRow',#0,'row':1}");
        staleB("{'name':'Table.insertTableColumn',#0,'column':0}");
        a("{'name':'undo'}");
        assertThat(text()).isEqualTo("a1||a2/b1||b2/c1||c2");
    }
}
