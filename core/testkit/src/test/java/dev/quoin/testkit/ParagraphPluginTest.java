package dev.quoin.testkit;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.plugin.paragraph.ParagraphPlugin;

/** It is here because the test kit depends on Paragraph. */
class ParagraphPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new ParagraphPlugin();
    }
}
