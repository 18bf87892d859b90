package dev.quoin.plugin.frontmatter;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;

class FrontMatterPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new FrontMatterPlugin();
    }
}
