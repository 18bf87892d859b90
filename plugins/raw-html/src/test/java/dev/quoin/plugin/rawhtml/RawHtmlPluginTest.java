package dev.quoin.plugin.rawhtml;

import dev.quoin.api.model.Element;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;

class RawHtmlPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new RawHtmlPlugin();
    }

    /** Raw HTML with no tag in it is plain text to Markdown. */
    @Override
    protected Element sample(Element created, String text) {
        return super.sample(created, "<div>" + text + "</div>");
    }
}
