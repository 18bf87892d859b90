package dev.quoin.plugin.mathinline;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;

class MathInlinePluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new MathInlinePlugin();
    }
}
