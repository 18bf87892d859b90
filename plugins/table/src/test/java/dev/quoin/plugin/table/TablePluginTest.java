package dev.quoin.plugin.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.format.Format;
import dev.quoin.api.model.Document;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.Essence;
import dev.quoin.testkit.PluginContract;
import org.junit.jupiter.api.Test;

class TablePluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new TablePlugin();
    }

    @Test
    void aTableWithNoHeaderKeepsHavingNone() {
        Document table = host().formats().read("<table><tr><td>a</td><td>b</td></tr></table>", Format.HTML);
        Document reread = host().formats().read(host().formats().write(table, Format.MARKDOWN), Format.MARKDOWN);
        var types = host().registry().snapshot();
        assertThat(Essence.of(reread, types)).isEqualTo(Essence.of(table, types));
    }
}
