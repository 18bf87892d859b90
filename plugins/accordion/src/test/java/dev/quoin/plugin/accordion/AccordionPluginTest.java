package dev.quoin.plugin.accordion;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;

class AccordionPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new AccordionPlugin();
    }
}
