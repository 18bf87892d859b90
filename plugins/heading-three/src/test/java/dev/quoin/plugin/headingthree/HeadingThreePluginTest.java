package dev.quoin.plugin.headingthree;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;

class HeadingThreePluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new HeadingThreePlugin();
    }
}
