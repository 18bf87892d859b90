package dev.quoin.plugin.callout;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;

class CalloutPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new CalloutPlugin();
    }
}
