package dev.quoin.plugin.footnote;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;

class FootnotePluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new FootnotePlugin();
    }
}
