package dev.quoin.plugin.numberedlist;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;

class NumberedListPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new NumberedListPlugin();
    }
}
