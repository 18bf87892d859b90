package dev.quoin.plugin.link;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;

class LinkPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new LinkPlugin();
    }
}
