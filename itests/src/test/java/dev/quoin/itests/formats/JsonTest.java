package dev.quoin.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.format.Format;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import org.junit.jupiter.api.Test;

class JsonTest extends FormatCase {
    private Document json(String singleQuoted) {
        return read(singleQuoted.replace('\'', '"'), Format.JSON);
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
    void elementsThatTheirPluginNeverDeclaredOpenAsTheyAre() {
        Document document = json(
                "{'l':{'type':'BulletedList','value':[{'type':'bulleted-list','children':[{'type':'list-item','children':[{'text':'item'}]}]}]},"
                        + "'t':{'type':'Table','value':[{'type':'table','children':[{'type':'table-row','children':[{'type':'table-head-cell','children':[{'text':'head'}]}]}]}]}}");
        assertThat(document.blocks()).allMatch(block -> block.orphan().isEmpty());
        assertThat(write(document, Format.JSON)).contains("list-item", "table-head-cell");
        assertThat(write(document, Format.MARKDOWN)).contains("- item", "| head |");
        assertThat(write(document, Format.HTML)).contains("item", ">head</td>");
    }
}
