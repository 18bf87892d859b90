package dev.quoin.plugin.file;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;

class FilePluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new FilePlugin();
    }
}
