package dev.quoin.plugin.bulletedlist;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;

class BulletedListPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new BulletedListPlugin();
    }
}
