package dev.quoin.plugin.headingone;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;

class HeadingOnePluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new HeadingOnePlugin();
    }
}
