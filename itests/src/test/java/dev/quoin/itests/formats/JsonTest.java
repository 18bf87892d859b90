package dev.quoin.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quoin.api.QuoinException;
import dev.quoin.api.format.Format;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest extends FormatCase {
    private Document json(String singleQuoted) {
        return read(singleQuoted.replace('\'', '"'), Format.JSON);
    }

    @Test
    void keepsUnknownKeysAtEveryLevel() {
        String json =
                ("{'a':{'id':'a','type':'Paragraph','value':[{'id':'e','type':'paragraph','children':[{'text':'x','sparkle':{'n':1.5}}],'note':[1,null],'props':{},'more':2}],"
                                + "'owner':'me','meta':{'order':0,'depth':0,'pinned':true,'align':'start'}}}\n")
                        .replace('\'', '"');
        assertThat(convert(json, Format.JSON, Format.JSON)).isEqualTo(json);
    }

    @Test
    void orderDecidesAndOnlyWhatIsMissingOrRepeatedIsRepaired() {
        Document document = json(
                "{'b':{'type':'Paragraph','value':[{'id':'same','type':'paragraph','children':[{'text':'second'}]}],'meta':{'order':9}},"
                        + "'a':{'id':'a','type':'Paragraph','value':[{'id':'same','type':'paragraph','children':[{'text':'first'}]}],'meta':{'order':2}},"
                        + "'a':{'id':'a','type':'Paragraph','value':[{'type':'paragraph','children':[{'type':'link','props':{'url':'/u'},'children':[{'text':'third'}]}]}],'meta':{'order':12}}}");
        assertThat(write(document, Format.MARKDOWN)).isEqualTo("first\n\nsecond\n\n[third](/u)\n");
        assertThat(document.blocks()).extracting(Block::id).startsWith("a", "b").doesNotHaveDuplicates();
        assertThat(document.blocks())
                .extracting(block -> block.root().id())
                .startsWith("same")
                .doesNotHaveDuplicates();
    }

    @Test
    void aWholeNumberMayHaveAPoint() {
        assertThat(json("{'a':{'type':'Paragraph','value':[],'meta':{'order':0.0,'depth':2.0}}}")
                        .get(0)
                        .depth())
                .isEqualTo(2);
    }

    @Test
    void repeatedIdsAreRepairedInTheOriginalsOfMissingTypes() {
        String block = "{'type':'Gone','value':[{'id':'same','type':'gone','children':[{'text':'kept'}]}]}";
        Document document = json("{'a':" + block + ",'b':" + block + "}");
        assertThat(document.blocks()).extracting(Block::type).containsExactly("Paragraph", "Paragraph");
        assertThat(document.blocks())
                .extracting(each -> each.original().root().id())
                .startsWith("same")
                .doesNotHaveDuplicates();
        assertThat(document.blocks()).extracting(each -> each.root().id()).doesNotHaveDuplicates();
    }

    @Test
    void elementsThatTheirPluginNeverDeclaredOpenAsTheyAre() {
        Document document = json(
                "{'l':{'type':'BulletedList','value':[{'type':'bulleted-list','children':[{'type':'list-item','children':[{'text':'item'}]}]}]},"
                        + "'t':{'type':'Table','value':[{'type':'table','children':[{'type':'table-row','children':[{'type':'table-head-cell','children':[{'text':'head'}]}]}]}]}}");
        assertThat(document.blocks()).allMatch(block -> block.orphan().isEmpty());
        assertThat(write(document, Format.JSON)).contains("list-item", "table-head-cell");
        assertThat(write(document, Format.MARKDOWN)).contains("- item", "| head |");
        assertThat(write(document, Format.HTML)).contains("item", ">head</td>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "``|empty",
                "{'a':|line 1",
                "[1]|object of blocks",
                "{} {}|more follows",
                "// note|comment",
                "{'a':NaN}|NaN",
                "{'a':{'type':'X','value':[],'meta':{'depth':'0'}}}|not \"0\"",
                "{'a':1}|block \"a\": a block must be an object",
                "{'a':{'value':[]}}|needs a \"type\"",
                "{'a':{'type':'X','value':3}}|\"value\" must be a list",
                "{'a':{'type':'X','value':[{'type':'x','children':[{'text':4}]}]}}|\"text\" must be a string",
                "{'a':{'type':'X','value':[],'meta':{'order':'1'}}}|meta.order",
                "{'a':{'type':'X','value':[],'meta':{'depth':1.5}}}|meta.depth",
                "{'a':{'type':'X','value':[],'meta':{'depth':4294967297}}}|meta.depth"
            })
    void badInputGetsAShortErrorThatNamesTheCause(String input, String cause) {
        assertThatThrownBy(() -> json(input))
                .isInstanceOf(QuoinException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContainingAny("\n", "Feature");
    }
}
