package dev.quoin.plugin.tabs;

import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginBuilder;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.plugin.common.TabSet;
import org.osgi.service.component.annotations.Component;

/** Content in tabs, of which one shows at a time. */
@Component
public final class TabsPlugin implements Plugin {
    @Override
    public PluginSpec spec() {
        var tabs = new TabSet(
                "tabs-list",
                "tabs-item-heading",
                ElementSpec.text("tabs-item-content")
                        .placeholder("Write in this tab")
                        .injectElementsFromPlugins("*"),
                (panel, content) -> content);
        PluginBuilder plugin = PluginSpec.block("Tabs")
                .display("Tabs", "Switch between panels")
                .icon("⊟")
                .symbol("panel-top")
                .keywords("panels");
        return tabs.addTo(plugin, "tabs-container", root -> root).build();
    }
}
