package dev.quoin.plugin.headingtwo;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;

class HeadingTwoPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new HeadingTwoPlugin();
    }
}
