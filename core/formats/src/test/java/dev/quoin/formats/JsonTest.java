package dev.quoin.formats;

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
