package dev.quoin.plugin.blockquote;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;

class BlockquotePluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new BlockquotePlugin();
    }
}
