package dev.quoin.plugin.video;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;

class VideoPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new VideoPlugin();
    }
}
