package dev.quoin.plugin.tableofcontents;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;

class TableOfContentsPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new TableOfContentsPlugin();
    }
}
