package dev.quoin.plugin.divider;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;

class DividerPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new DividerPlugin();
    }
}
